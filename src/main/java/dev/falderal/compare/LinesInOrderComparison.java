package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for each expected line in the lines after the one that held the line before. */
public final class LinesInOrderComparison implements Comparison {
  @Override
  public @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput actual, Normaliser normaliser) {
    String wanted = Texts.normalise(expected);
    List<String> lines = Texts.lines(TextComparison.textToMatch(wanted, actual));
    int next = 0;
    for (String line : Texts.lines(wanted)) {
      TextPattern pattern = TextPattern.of(line, patterns);
      int start = next;
      while (next < lines.size() && !pattern.occursIn(lines.get(next))) {
        next++;
      }
      if (next++ == lines.size()) {
        String where = start == 0 ? "" : " after line " + start;
        return new TextDifference(
            "`" + Texts.cut(line, 100) + "` was not found" + where, wanted, actual.forDisplay());
      }
    }
    return null;
  }

  @Override
  public boolean dropsInvalidBytes() {
    return true;
  }

  @Override
  public boolean acceptsAPart() {
    return true;
  }
}
