package dev.falderal.compare;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Outcome;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares an expected text with a stream, in any of the {@link ComparisonRules.Mode}s. */
record TextComparer(OutcomeJudge.Normaliser normaliser) {
  /** Returns null if they match. */
  @Nullable TextDifference compare(
      ComparisonRules.Comparison how, String expected, CapturedOutput actual, boolean patterns) {
    return switch (how.mode()) {
      case TEXT -> asText(expected, actual, patterns, true);
      case SUBSTRING -> asText(expected, actual, patterns, false);
      case BYTES -> asBytes(expected, actual.exact(), patterns);
      case JSON ->
          Utf8.isValid(actual.exact())
              ? JsonComparison.compare(expected, actual.exact())
              : new TextDifference("it is not valid UTF-8", expected, actual.exact());
      case NORMALISED ->
          after(
              requireNonNull(how.normaliser()),
              Texts.normalise(expected),
              actual.forDisplay(),
              patterns);
    };
  }

  private static @Nullable TextDifference asText(
      String expected, CapturedOutput actual, boolean patterns, boolean whole) {
    String wanted = Texts.normalise(expected);
    // Invalid bytes are dropped, unless the expectation has some of its own.
    String given = Utf8.isValid(wanted) ? actual.normalised() : actual.forDisplay();
    boolean matches =
        whole
            ? matches(wanted, given, patterns)
            : patterns ? TextPattern.of(wanted).occursIn(given) : given.contains(wanted);
    return matches
        ? null
        : new TextDifference(
            "", patterns ? withMatchesFilledIn(wanted, given) : wanted, actual.forDisplay());
  }

  private static @Nullable TextDifference asBytes(
      String expected, String actual, boolean patterns) {
    if (matches(expected, actual, patterns)) {
      return null;
    }
    int common = Arrays.mismatch(Utf8.encode(expected), Utf8.encode(actual));
    String detail =
        expected.equals(actual + "\n")
            ? "the final newline is missing"
            : actual.equals(expected + "\n")
                ? "there is an extra newline at the end"
                : Texts.normalise(expected).equals(Texts.normalise(actual))
                    ? "the line ends differ, first at byte " + (common + 1)
                    : "";
    int cut = expected.endsWith("\n") && actual.endsWith("\n") ? 1 : 0;
    return new TextDifference(
        detail,
        expected.substring(0, expected.length() - cut),
        actual.substring(0, actual.length() - cut));
  }

  private @Nullable TextDifference after(
      HelperCommand command, String expected, String actual, boolean patterns) {
    if (matches(expected, actual, patterns)) {
      return null;
    }
    List<String> results = new ArrayList<>();
    for (String text : List.of(expected, actual)) {
      Outcome outcome = normaliser.run(command, text.isEmpty() ? "" : text + "\n");
      if (outcome.kind() != Outcome.Kind.OUTPUT) {
        return new TextDifference(
            "the command at %s failed on the %s text (%s)%s"
                .formatted(
                    command.location(),
                    results.isEmpty() ? "expected" : "actual",
                    outcome.describeEnd(),
                    outcome.error().isEmpty() ? "" : ": " + Texts.oneLine(outcome.error(), 300)),
            expected,
            actual);
      }
      results.add(outcome.stdout().forDisplay());
    }
    return results.get(0).equals(results.get(1))
        ? null
        : new TextDifference("", results.get(0), results.get(1), true);
  }

  private static boolean matches(String expected, String actual, boolean patterns) {
    return patterns ? TextPattern.of(expected).matches(actual) : actual.equals(expected);
  }

  /** Replaces each line whose pattern matches with the actual line, so that a diff skips it. */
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
}
