package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares as the Python tool does: without outer newlines, CRs before LFs, or invalid bytes. */
public record TextComparison(boolean acceptsAPart) implements Comparison {
  public static final TextComparison WHOLE = new TextComparison(false);
  public static final TextComparison PART = new TextComparison(true);

  /** The rules with which a document starts. */
  public static final ComparisonRules DEFAULT_RULES =
      new ComparisonRules(WHOLE, PART, null, Set.of(), PatternSyntax.NONE, List.of());

  /** Likewise under {@code --exact-error}. */
  public static final ComparisonRules EXACT_ERROR_RULES = DEFAULT_RULES.withError(WHOLE);

  @Override
  public @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput actual, Normaliser normaliser) {
    String wanted = Texts.normalise(expected);
    String given = textToMatch(wanted, actual);
    TextPattern pattern = TextPattern.of(wanted, patterns);
    boolean matches = acceptsAPart ? pattern.occursIn(given) : pattern.matches(given);
    return matches
        ? null
        : new TextDifference(
            "",
            patterns.occursIn(wanted) ? withMatchesFilledIn(wanted, patterns, given) : wanted,
            actual.forDisplay());
  }

  @Override
  public boolean dropsInvalidBytes() {
    return true;
  }

  /** Invalid bytes are dropped, unless the expectation has some of its own. */
  static String textToMatch(String expected, CapturedOutput actual) {
    return Utf8.isValid(expected) ? actual.normalised() : actual.forDisplay();
  }

  /** Replaces each line whose pattern matches with the actual line, so that a diff skips it. */
  private static String withMatchesFilledIn(
      String expected, PatternSyntax patterns, String actual) {
    List<String> lines = new ArrayList<>(Texts.lines(expected));
    List<String> actualLines = Texts.lines(actual);
    for (int i = 0; i < Math.min(lines.size(), actualLines.size()); i++) {
      if (TextPattern.of(lines.get(i), patterns).matches(actualLines.get(i))) {
        lines.set(i, actualLines.get(i));
      }
    }
    return String.join("\n", lines);
  }
}
