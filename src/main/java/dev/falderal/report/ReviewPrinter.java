package dev.falderal.report;

import dev.falderal.model.RunResult;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Shows one test to someone who is to accept or reject its new expectation. */
public final class ReviewPrinter {
  private ReviewPrinter() {}

  public static void write(
      TerminalStyle style, List<RunResult> failures, List<String> changes, Writer out)
      throws IOException {
    for (List<RunResult> alike : FailureGroups.alike(failures)) {
      new PrettyFailure(style).writeInFull(alike, out);
    }
    for (String change : changes) {
      out.write(style.paint(TerminalStyle.Color.BOLD, change) + "\n");
    }
  }
}
