package dev.falderal.report;

import dev.falderal.model.Result;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import dev.falderal.model.Transcript;
import java.io.IOException;
import java.io.Writer;

/** Workflow commands, which GitHub Actions shows on the failing lines. */
final class GithubReport implements Report {
  /** GitHub cuts a longer message short. */
  private static final int LONGEST_MESSAGE = 4000;

  @Override
  public void write(Transcript transcript, Writer out) throws IOException {
    for (Result result : transcript.results()) {
      if (result.verdict().isFailure()) {
        Test test = result.test();
        out.write(
            "::error file="
                + property(test.location().plainFile())
                + ",line="
                + test.location().line()
                + ",endLine="
                + test.origin().lastLine()
                + ",title="
                + property(result.implementation().name() + ": " + test.title())
                + "::"
                + message(Texts.abridge(Explanation.inFull(result), LONGEST_MESSAGE))
                + "\n");
      }
    }
    if (!transcript.isComplete()) {
      out.write("::error title=falderal::" + Totals.INCOMPLETE + "\n");
    }
    out.write("::notice title=falderal::" + Totals.withExcused(transcript.tally()) + "\n");
  }

  private static String message(String text) {
    return Texts.visible(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return message(text).replace(":", "%3A").replace(",", "%2C");
  }
}
