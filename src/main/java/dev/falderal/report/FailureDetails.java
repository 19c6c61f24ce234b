package dev.falderal.report;

import dev.falderal.compare.TextPattern;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import dev.falderal.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a run did not pass: a headline, and the texts and diffs that show it. */
record FailureDetails(String headline, List<Part> parts) {
  static final String UNEXPECTED_PASS =
      "unexpected pass: it is listed as a known failure; take it off the list with --update-known-failures";

  /** A labelled text or diff. */
  record Part(String label, List<DiffLine> rows) {}

  static FailureDetails of(RunResult result) {
    return new FailureDetails(
        headline(result),
        result.verdict().isMismatch()
            ? parts(result.test().expectation(), result.outcome())
            : List.of());
  }

  /** These details, preceded by the test's body and input. */
  FailureDetails after(Test test) {
    List<Part> all = new ArrayList<>();
    quote("body", test.origin().bodyIsInProse() ? test.body().stripTrailing() : test.body(), all);
    quote("input", test.input(), all);
    all.addAll(parts);
    return new FailureDetails(headline, all);
  }

  static String headline(RunResult result) {
    Outcome outcome = result.outcome();
    Expectation expected = result.test().expectation();
    if (!result.verdict().isMismatch()) {
      return result.verdict() == Verdict.UNEXPECTED_PASS
          ? UNEXPECTED_PASS
          : result.verdict().word();
    } else if (!outcome.isFinished()) {
      return Texts.oneLine(outcome.reason(), 200);
    }
    String what =
        isOfTheRightKind(expected, outcome)
            ? expected.succeeds() ? "wrong output" : "wrong error"
            : expected.succeeds()
                ? "failed, and should have succeeded"
                : "succeeded, and should have failed";
    return outcome.status() == null
        ? what
        : what + " (exit status " + outcome.status() + usualMeaning(outcome) + ")";
  }

  private static String usualMeaning(Outcome outcome) {
    return outcome.signal().map(signal -> ", which usually means signal " + signal).orElse("");
  }

  /** Both sides in full, for formats that are read in another program. */
  static String inFull(RunResult result) {
    if (!result.verdict().isMismatch()) {
      return UNEXPECTED_PASS;
    }
    return Texts.visible(
        "Expected "
            + Texts.abridge(result.expected())
            + "\nActual"
            + (result.outcome().isFinished() ? " " : ": ")
            + Texts.abridge(result.actual()));
  }

  private static boolean isOfTheRightKind(Expectation expected, Outcome outcome) {
    return outcome.kind() == (expected.succeeds() ? Outcome.Kind.OUTPUT : Outcome.Kind.ERROR);
  }

  private static List<Part> parts(Expectation expected, Outcome outcome) {
    List<Part> parts = new ArrayList<>();
    String output = expected.output() == null ? null : Texts.normalise(expected.output());
    String error = expected.error() == null ? null : Texts.normalise(expected.error());
    if (!isOfTheRightKind(expected, outcome)) {
      String suffix = outcome.isFinished() ? "" : " so far";
      quote("expected output", output, parts);
      quote("expected error", error, parts);
      quote("output" + suffix, outcome.output().isEmpty() ? null : outcome.output(), parts);
      quote("standard error" + suffix, outcome.error().isEmpty() ? null : outcome.error(), parts);
      return parts;
    }
    String actualError = expected.hasBothStreams() ? outcome.error() : outcome.text();
    if (expected.patterns()) {
      output = output == null ? null : withMatchesFilledIn(output, outcome.output());
      error = error == null ? null : withMatchesFilledIn(error, actualError);
    }
    if (output != null && !output.equals(outcome.output())) {
      parts.add(
          new Part(
              "output (- expected, + actual)",
              Diff.between(output, outcome.stdout().forDisplay())));
    }
    if (error == null) {
      quote("standard error", outcome.error().isEmpty() ? null : outcome.error(), parts);
    } else if (parts.isEmpty() || !actualError.contains(error)) {
      parts.add(new Part("error (- expected, + actual)", Diff.between(error, actualError)));
    }
    return parts;
  }

  /** Replaces each line whose pattern matches with the actual line, so that the diff skips it. */
  private static String withMatchesFilledIn(String expected, String actual) {
    List<String> lines = new ArrayList<>(Texts.lines(expected));
    List<String> actualLines = Texts.lines(actual);
    for (int i = 0; i < Math.min(lines.size(), actualLines.size()); i++) {
      if (TextPattern.isIn(lines.get(i))
          && TextPattern.of(lines.get(i)).matches(actualLines.get(i))) {
        lines.set(i, actualLines.get(i));
      }
    }
    return String.join("\n", lines);
  }

  private static void quote(String label, @Nullable String text, List<Part> parts) {
    if (text != null) {
      parts.add(new Part(label, DiffLine.quote(text)));
    }
  }
}
