package dev.falderal.compare;

import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Texts;
import org.jspecify.annotations.Nullable;

/** Checks an outcome against an expectation, by the rules that the expectation carries. */
public final class OutcomeJudge {
  private OutcomeJudge() {}

  public static boolean accepts(Expectation expected, Outcome actual) {
    // Stdout stands in for an empty stderr, unless the test expects both streams.
    String error = expected.hasBothStreams() ? actual.error() : actual.text();
    return actual.kind() == (expected.succeeds() ? Outcome.Kind.OUTPUT : Outcome.Kind.ERROR)
        && matches(
            expected.rules().output(), expected.output(), actual.output(), expected.patterns())
        && matches(expected.rules().error(), expected.error(), error, expected.patterns());
  }

  /** Whether a stream is compared without some of its bytes, because they are not UTF-8. */
  public static boolean dropsInvalidBytes(Expectation expected, Outcome actual) {
    return ((expected.output() != null || expected.error() != null)
            && !actual.stdout().isValidUtf8())
        || (expected.error() != null && !actual.stderr().isValidUtf8());
  }

  private static boolean matches(
      ComparisonRules.Mode mode, @Nullable String expected, String actual, boolean patterns) {
    if (expected == null) {
      return true;
    }
    String wanted = Texts.normalise(expected);
    return switch (mode) {
      case TEXT -> patterns ? TextPattern.of(wanted).matches(actual) : actual.equals(wanted);
      case SUBSTRING ->
          patterns ? TextPattern.of(wanted).occursIn(actual) : actual.contains(wanted);
    };
  }
}
