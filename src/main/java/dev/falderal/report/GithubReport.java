package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import java.io.IOException;
import java.io.Writer;

/** Workflow commands, which GitHub Actions shows on the failing lines. */
final class GithubReport implements Report {
  /** GitHub cuts a longer message short. */
  private static final int MAX_MESSAGE = 4000;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    for (RunResult result : suite.results()) {
      if (result.verdict().isFailure()) {
        Test test = result.test();
        out.write(
            "::error file=%s,line=%s,endLine=%s,title=%s::%s\n"
                .formatted(
                    property(test.location().plainFile()),
                    test.location().line(),
                    test.origin().lastLine(),
                    property(result.implementation().name() + ": " + test.title()),
                    message(Texts.abridge(FailureDetails.inFull(result), MAX_MESSAGE))));
      }
    }
    if (!suite.isComplete()) {
      out.write("::error title=falderal::" + SummaryText.INCOMPLETE + "\n");
    }
    out.write("::notice title=falderal::" + SummaryText.withKnownFailures(suite.counts()) + "\n");
  }

  private static String message(String text) {
    return Texts.visible(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return message(text).replace(":", "%3A").replace(",", "%2C");
  }
}
