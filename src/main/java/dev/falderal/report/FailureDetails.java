package dev.falderal.report;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Mismatch;
import dev.falderal.model.RunResult;
import dev.falderal.model.Verdict;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Why a run did not pass: a headline, and the texts and diffs that show it. */
record FailureDetails(String headline, List<Part> parts) {
  static final String UNEXPECTED_PASS =
      "unexpected pass: it is listed as a known failure; take it off the list with --update-known-failures";

  /** A labelled text or diff. */
  record Part(String label, List<DiffLine> rows) {}

  static FailureDetails of(RunResult result) {
    List<Mismatch.Part> parts = result.mismatch() == null ? List.of() : result.mismatch().parts();
    return new FailureDetails(
        headline(result), parts.stream().map(FailureDetails::render).toList());
  }

  /** The test's arguments as a shell would read them, or nothing. */
  static String arguments(RunResult result) {
    return Texts.shellWords(result.run().arguments());
  }

  /** The details, followed by the part of the test that they are about. */
  static FailureDetails withTest(RunResult result) {
    List<Part> all = new ArrayList<>(of(result).parts);
    if (!arguments(result).isEmpty()) {
      all.add(new Part("arguments", DiffLine.quote(arguments(result))));
    }
    all.add(BodyExcerpt.ofBody(result));
    String input = result.test().input();
    if (input != null) {
      all.add(BodyExcerpt.ofInput(input));
    }
    return new FailureDetails(headline(result), all);
  }

  static String headline(RunResult result) {
    return result.verdict() == Verdict.UNEXPECTED_PASS ? UNEXPECTED_PASS : result.headline();
  }

  /** What the expected and actual texts alone would not make plain, or nothing. */
  static String reason(RunResult result) {
    Mismatch mismatch = result.mismatch();
    if (mismatch == null
        || (mismatch.detail().isEmpty()
            && !result.expectation().rules().has(Flag.EMPTY_STDERR)
            && !result.hasOwnExpectation())) {
      return "";
    }
    StringBuilder text = new StringBuilder(result.headline());
    // The texts beside this one are those after replacements, and lack the other implementations'.
    boolean isReplaced = mismatch.detail().endsWith(OutcomeJudge.AFTER_REPLACEMENTS);
    for (Part part :
        mismatch.parts().stream()
            .filter(it -> result.test().needsAgreement() || (isReplaced && it.isAsWritten()))
            .map(FailureDetails::render)
            .toList()) {
      text.append('\n').append(part.label()).append(':');
      part.rows().forEach(row -> text.append('\n').append(row.text()));
    }
    return text.toString();
  }

  private static Part render(Mismatch.Part part) {
    return new Part(
        part.label(),
        part.expected() == null || part.expected().equals(part.actual())
            ? DiffLine.quote(part.actual())
            : Diff.between(part.expected(), part.actual()));
  }

  /** Both sides in full, for formats that are read in another program. */
  static String inFull(RunResult result) {
    if (!result.isMismatch()) {
      return UNEXPECTED_PASS;
    }
    String reason = reason(result);
    String arguments = arguments(result);
    return Texts.visible(
        (arguments.isEmpty() ? "" : "Arguments: " + Texts.abridge(arguments) + "\n")
            + "Expected "
            + Texts.abridge(result.expected())
            + "\nActual"
            + (result.outcome().isFinished() ? " " : ": ")
            + Texts.abridge(result.actual())
            + (reason.isEmpty() ? "" : "\nReason: " + reason));
  }
}
