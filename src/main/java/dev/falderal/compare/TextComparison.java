package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares as the Python tool does: without outer newlines, CRs before LFs, or invalid bytes. */
public record TextComparison(boolean acceptsAPart) implements Comparison {
  public static final TextComparison WHOLE = new TextComparison(false);
  public static final TextComparison PART = new TextComparison(true);

  /** The rules with which a document starts. */
  public static final ComparisonRules DEFAULT_RULES = new ComparisonRules(WHOLE, PART, null, false);

  /** Likewise under {@code --exact-error}. */
  public static final ComparisonRules EXACT_ERROR_RULES = DEFAULT_RULES.withError(WHOLE);

  @Override
  public @Nullable TextDifference compare(
      String expected, boolean hasPatterns, CapturedOutput actual, Normaliser normaliser) {
    String wanted = Texts.normalise(expected);
    // Invalid bytes are dropped, unless the expectation has some of its own.
    String given = Utf8.isValid(wanted) ? actual.normalised() : actual.forDisplay();
    boolean matches =
        acceptsAPart
            ? TextPattern.occursIn(wanted, hasPatterns, given)
            : TextPattern.matches(wanted, hasPatterns, given);
    return matches
        ? null
        : new TextDifference(
            "", hasPatterns ? withMatchesFilledIn(wanted, given) : wanted, actual.forDisplay());
  }

  @Override
  public boolean dropsInvalidBytes() {
    return true;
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
