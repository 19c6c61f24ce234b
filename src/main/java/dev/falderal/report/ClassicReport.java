package dev.falderal.report;

import dev.falderal.io.CallersFolder;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;

/** The Python tool's report, byte for byte. */
record ClassicReport(CallersFolder caller) implements Report {
  private static final String RULE = "--------------------------------\n";
  private static final String STARS =
      "**************************************************************\n";

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    for (RunResult result : suite.results()) {
      if (result.verdict().isFailure()) {
        writeFailure(result, out);
      }
    }
    if (suite.ending() == SuiteResults.Ending.REJECTED) {
      out.write(SummaryText.whyIncomplete(suite) + "\n");
    }
    writeTotals(suite, out);
  }

  private static void writeTotals(SuiteResults suite, Writer out) throws IOException {
    VerdictCounts counts = suite.counts();
    int known = counts.count(Verdict.KNOWN_FAILURE);
    out.write(known == 0 ? "" : "Known failures, not counted as failures below: " + known + "\n");
    for (String skips : SummaryText.skips(suite)) {
      out.write("Skipped, not counted below: " + skips + "\n");
    }
    if (!suite.isComplete()) {
      out.write(STARS + "** TESTING TERMINATED PREMATURELY -- NOT ALL TESTS WERE RUN **\n" + STARS);
    }
    out.write(RULE + SummaryText.line(counts) + "\n" + RULE);
  }

  private void writeFailure(RunResult result, Writer out) throws IOException {
    Test test = result.test();
    out.write("FAILED  : " + block(test.origin().description()));
    out.write(
        "Location: "
            + caller.show(test.location().file())
            + ", line "
            + test.origin().bodyLine()
            + "\n");
    out.write("Function: " + block(test.functionality()));
    out.write("Impl    : " + block(result.implementation().invocation().describe()));
    String arguments = FailureDetails.arguments(result);
    out.write(arguments.isEmpty() ? "" : "Args    : " + block(arguments));
    out.write("Body    : " + block(test.body()));
    out.write("Expected: " + Texts.abridge(result.expected()) + "\n");
    String actual = result.isMismatch() ? result.actual() : FailureDetails.UNEXPECTED_PASS;
    out.write("Actual  : " + Texts.abridge(actual) + "\n");
    String reason = FailureDetails.reason(result);
    out.write(reason.isEmpty() ? "\n" : "Reason  : " + reason + "\n\n");
  }

  /** Like the Python tool, this adds no line break before a text that starts like an outcome. */
  private static String block(String text) {
    boolean ownLine =
        text.contains("\n") && !text.startsWith("output:") && !text.startsWith("error:");
    return (ownLine ? "\n" : "") + Texts.abridge(text) + "\n";
  }
}
