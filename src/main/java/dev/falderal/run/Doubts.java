package dev.falderal.run;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome.Flaw;
import dev.falderal.model.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Warns of verdicts that are the Python tool's but may not mean what they seem to. */
final class Doubts {
  private Doubts() {}

  static List<Diagnostic> about(List<Result> results) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Result result : results) {
      for (String doubt : about(result)) {
        warnings.add(
            Diagnostic.warning(
                result.test().location(), "on " + result.implementation().name() + ", " + doubt));
      }
    }
    return warnings;
  }

  private static List<String> about(Result result) {
    List<String> doubts = new ArrayList<>();
    Set<Flaw> flaws = result.outcome().flaws();
    if (flaws.contains(Flaw.INPUT_UNDELIVERED)) {
      doubts.add(
          "the input was not delivered, because the body took standard input; use %(test-body-file) or %(test-input-file) in the command");
    }
    if (result.verdict().isMismatch()) {
      return doubts;
    }
    Optional<String> mishap = result.outcome().mishap();
    if (mishap.isPresent()) {
      doubts.add(
          "the expected error was met by "
              + mishap.get()
              + "; check that the implementation ran and reported the error itself");
    }
    Expectation expected = result.test().expectation();
    if ((flaws.contains(Flaw.INVALID_UTF8_IN_OUTPUT)
            && (expected.output() != null || expected.error() != null))
        || (flaws.contains(Flaw.INVALID_UTF8_IN_ERROR) && expected.error() != null)) {
      doubts.add(
          "the output matched only once bytes that are not valid UTF-8 were dropped; to test bytes, pipe them through fa-bin-to-hex");
    }
    return doubts;
  }
}
