package dev.falderal.report;

import dev.falderal.io.Resources;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.VerdictCounts;
import java.io.IOException;
import java.io.Writer;

/** An SVG of the score, for an implementation's README. */
final class BadgeReport implements Report {
  private static final String LABEL = "conformance";
  private static final int CHARACTER_WIDTH = 7;
  private static final int PADDING = 12;
  private static final int GOOD_PERCENT = 90;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    VerdictCounts counts = suite.counts();
    boolean hasScore =
        suite.isComplete() && suite.scope().shard().equals(Shard.WHOLE) && counts.runs() > 0;
    int percent = ResultMatrix.percent(counts);
    String score =
        hasScore
            ? percent + "% (" + counts.passes() + "/" + counts.runs() + ")"
            : counts.runs() == 0 ? "not run" : "incomplete";
    String color =
        !hasScore
            ? "#6e7681"
            : percent == 100 ? "#1a7f37" : percent >= GOOD_PERCENT ? "#9a6700" : "#b3202b";
    int left = LABEL.length() * CHARACTER_WIDTH + PADDING;
    int right = score.length() * CHARACTER_WIDTH + PADDING;
    String svg = Resources.read(BadgeReport.class, "badge.svg");
    out.write(svg.formatted(LABEL, score, color, left + right, left, left / 2, left + right / 2));
  }
}
