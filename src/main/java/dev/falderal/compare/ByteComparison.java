package dev.falderal.compare;

import dev.falderal.model.CanonicalText;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compares two texts byte for byte. */
public final class ByteComparison implements Comparison {
  @Override
  public @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput output, Normaliser normaliser) {
    String actual = output.exact();
    if (TextPattern.of(expected, patterns).matches(actual)) {
      return null;
    }
    // A final newline that both have would show as an empty line in the diff.
    int cut = expected.endsWith("\n") && actual.endsWith("\n") ? 1 : 0;
    return new TextDifference(
        explain(expected, actual),
        expected.substring(0, expected.length() - cut),
        actual.substring(0, actual.length() - cut));
  }

  @Override
  public CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    return CanonicalText.of(actual.exact());
  }

  @Override
  public String explain(String expected, String actual) {
    if (expected.equals(actual + "\n")) {
      return "the final newline is missing";
    } else if (actual.equals(expected + "\n")) {
      return "there is an extra newline at the end";
    } else if (Texts.normalise(expected).equals(Texts.normalise(actual))) {
      int common = Arrays.mismatch(Utf8.encode(expected), Utf8.encode(actual));
      return "the line ends differ, first at byte " + (common + 1);
    }
    return "";
  }

  @Override
  public boolean countsEveryByte() {
    return true;
  }
}
