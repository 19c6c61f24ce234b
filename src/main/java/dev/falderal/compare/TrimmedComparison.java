package dev.falderal.compare;

import dev.falderal.model.CanonicalText;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import org.jspecify.annotations.Nullable;

/** Compares byte for byte, once every match of a regex has been removed from both texts. */
public record TrimmedComparison(Regex ignored) implements Comparison {
  private static final Comparison BYTES = new ByteComparison();

  @Override
  public @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput actual, Normaliser normaliser) {
    CapturedOutput trimmed = CapturedOutput.of(trim(actual.exact()));
    return BYTES.compare(trim(expected), patterns, trimmed, normaliser);
  }

  @Override
  public CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    return CanonicalText.of(trim(actual.exact()));
  }

  @Override
  public boolean countsEveryByte() {
    return true;
  }

  private String trim(String text) {
    return ignored.replaceAll(text, groups -> "");
  }
}
