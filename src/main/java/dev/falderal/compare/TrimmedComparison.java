package dev.falderal.compare;

import dev.falderal.model.CanonicalText;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares byte for byte, once every match of a regex has been removed from both texts. */
public record TrimmedComparison(Regex ignored) implements Comparison {
  private static final Comparison BYTES = new ByteComparison();

  @Override
  public @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput actual, Normaliser normaliser) {
    CapturedOutput trimmed = CapturedOutput.of(trim(actual.exact()));
    String wanted = trim(expected);
    if (!patterns.occursIn(expected) || wanted.stripTrailing().equals(expected.stripTrailing())) {
      return BYTES.compare(wanted, patterns, trimmed, normaliser);
    }
    // To remove text from a pattern would change what it means.
    return BYTES.compare(expected, patterns, trimmed, normaliser) == null
        ? null
        : BYTES.compare(expected, patterns, actual, normaliser);
  }

  @Override
  public CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    return CanonicalText.of(trim(actual.exact()));
  }

  @Override
  public boolean isSame(@Nullable String one, @Nullable String other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : trim(one).equals(trim(other));
  }

  @Override
  public boolean countsEveryByte() {
    return true;
  }

  @Override
  public boolean mayDropExpectedText() {
    return true;
  }

  private String trim(String text) {
    return ignored.replaceAll(text, groups -> "");
  }
}
