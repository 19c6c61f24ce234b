package dev.falderal.run;

import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.TextPattern;
import dev.falderal.model.Texts;
import org.jspecify.annotations.Nullable;

/** Decides whether an outcome meets an expectation. */
public enum Comparison {
  /** An expected error may be any part of the actual one. */
  SUBSTRING_ERRORS,
  EXACT_ERRORS;

  public boolean accepts(Expectation expected, Outcome actual) {
    if (actual.kind() != (expected.succeeds() ? Outcome.Kind.OUTPUT : Outcome.Kind.ERROR)) {
      return false;
    }
    // Output stands in for a missing error only where the test does not tell them apart.
    String error = expected.hasBothStreams() ? actual.error() : actual.text();
    return matches(expected.output(), actual.output(), true, expected.patterns())
        && matches(expected.error(), error, this == EXACT_ERRORS, expected.patterns());
  }

  private static boolean matches(
      @Nullable String expected, String actual, boolean whole, boolean patterns) {
    if (expected == null) {
      return true;
    }
    String wanted = Texts.normalise(expected);
    if (patterns) {
      return whole
          ? TextPattern.of(wanted).matches(actual)
          : TextPattern.of(wanted).occursIn(actual);
    }
    return whole ? actual.equals(wanted) : actual.contains(wanted);
  }
}
