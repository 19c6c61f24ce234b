package dev.falderal.run;

import dev.falderal.compare.PatternMistakes;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Invocation;
import dev.falderal.model.NearMarker;
import dev.falderal.model.Outcome.Flaw;
import dev.falderal.model.RunResult;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Warns of passes that may hide a fault, and of failures whose cause no report shows. */
final class ResultWarnings {
  private ResultWarnings() {}

  static List<Diagnostic> about(List<RunResult> results) {
    List<Diagnostic> warnings = new ArrayList<>(nearMarkers(results));
    List<RunResult> agreed = new ArrayList<>();
    for (RunResult result : results) {
      if (result.test().needsAgreement() && !result.run().isSkipped()) {
        agreed.add(result);
      }
      for (String warning : about(result)) {
        String message = "on " + result.implementation().name() + ", " + warning;
        warnings.add(Diagnostic.warning(result.test().location(), message));
      }
    }

    for (List<RunResult> ofOnePragma : Lists.group(agreed, it -> it.test().declaredAt()).values()) {
      // That all of them reject one program is a real check, unless statuses are ignored.
      boolean isSuspect =
          Lists.distinct(ofOnePragma, it -> it.test().id()).size() > 1
              || ofOnePragma.get(0).expectation().rules().has(ComparisonRules.Flag.IGNORE_STATUS);
      if (isSuspect
          && ofOnePragma.stream().allMatch(it -> it.outcome().flaws().contains(Flaw.ONLY_FAILED))) {
        warnings.add(
            Diagnostic.warning(
                ofOnePragma.get(0).test().declaredAt(),
                "the implementations agree only because every one of them failed on every one of these tests; check their commands"));
      }
    }
    return warnings;
  }

  /** Warns of each expected line that is nearly a marker, unless some command wrote it. */
  private static Set<Diagnostic> nearMarkers(List<RunResult> results) {
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    Set<Diagnostic> cleared = new HashSet<>();
    for (RunResult result : results) {
      for (NearMarker near : result.test().expectedNearMarkers()) {
        (near.isWrittenBy(result) ? cleared : warnings).add(near.warning());
      }
    }
    warnings.removeAll(cleared);
    return warnings;
  }

  private static List<String> about(RunResult result) {
    List<String> warnings = new ArrayList<>();
    Set<Flaw> flaws = result.outcome().flaws();
    if (flaws.contains(Flaw.INPUT_UNDELIVERED)) {
      warnings.add(
          "the input was not delivered, because the body took standard input; use %(test-body-file) or %(test-input-file) in the command");
    }
    if (flaws.contains(Flaw.ARGUMENTS_UNDELIVERED)) {
      boolean isFunction = result.implementation().invocation() instanceof Invocation.JavaFunction;
      String remedy =
          isFunction ? "implementationWithArguments" : "%(test-arguments) in the command";
      warnings.add("the arguments were not delivered; use " + remedy);
    }
    if (result.isMismatch()) {
      PatternMistakes.explain(result.expectation(), result.outcome()).ifPresent(warnings::add);
      return warnings;
    }
    Optional<String> crashDescription = result.unexpectedCrash();
    if (crashDescription.isPresent()) {
      warnings.add(
          "the expected error was met by "
              + crashDescription.get()
              + "; check that the implementation ran and reported the error itself");
    }
    if (flaws.contains(Flaw.INVALID_UTF8_DROPPED)) {
      warnings.add(
          "the output matched only once bytes that are not valid UTF-8 were dropped; to test bytes, pipe them through fa-bin-to-hex");
    }
    return warnings;
  }
}
