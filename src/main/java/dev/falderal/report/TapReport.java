package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;

/** The Test Anything Protocol, version 13. */
final class TapReport implements Report {
  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    out.write("TAP version 13\n");
    int number = 0;
    for (RunResult result : suite.results()) {
      Verdict verdict = result.verdict();
      boolean ok = verdict == Verdict.PASS || verdict == Verdict.SKIPPED;
      String directive =
          verdict == Verdict.SKIPPED
              ? " # SKIP " + Texts.oneLine(String.valueOf(result.run().skipReason()), 500)
              : verdict == Verdict.KNOWN_FAILURE ? " # TODO known failure" : "";
      number++;
      out.write((ok ? "ok " : "not ok ") + number + " - " + description(result) + directive + "\n");
      if (verdict.isFailure()) {
        out.write("# " + FailureDetails.inFull(result).replace("\n", "\n# ") + "\n");
      }
    }
    out.write(
        suite.isComplete()
            ? "1.." + number + "\n"
            : "Bail out! " + SummaryText.whyIncomplete(suite) + "\n");
  }

  private static String description(RunResult result) {
    String name = result.implementation().name();
    String text = name + ": " + result.test().title() + " (" + result.test().location() + ")";
    return Texts.oneLine(text, 1000).replace("\\", "\\\\").replace("#", "\\#");
  }
}
