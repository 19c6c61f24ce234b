package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences about a whole round that every format shares. */
final class SummaryText {
  private static final int MAX_PROBLEMS = 20;
  private static final int MAX_SKIP_REASONS = 10;

  private SummaryText() {}

  /** Says why runs are missing from results that are not complete. */
  static String whyIncomplete(SuiteResults suite) {
    if (suite.ending() != SuiteResults.Ending.REJECTED) {
      return "Testing terminated prematurely: not all tests were run.";
    }
    Stream<String> shown =
        suite.problems().stream().limit(MAX_PROBLEMS).map(it -> Texts.oneLine(it, 500));
    String more = suite.problems().size() > MAX_PROBLEMS ? "; and more" : "";
    return shown.collect(Collectors.joining("; ", "No test was run: ", more));
  }

  /** Such as "spec.md:12 on awk: Sums". */
  static String runAndTitle(RunResult result) {
    return result.run().describe() + result.test().titleSuffix();
  }

  static String line(VerdictCounts counts) {
    return "Total test runs: " + counts.runs() + ", failures: " + counts.failures();
  }

  /** The totals line, followed by the number of known failures. */
  static String withKnownFailures(VerdictCounts counts) {
    int known = counts.count(Verdict.KNOWN_FAILURE);
    String sign = Verdict.KNOWN_FAILURE.symbol;
    return line(counts) + (known == 0 ? "" : ", known failures (" + sign + "): " + known);
  }

  /** How many runs had each verdict but a pass, as in "2 failed, 1 skipped". */
  static String nonPasses(VerdictCounts counts) {
    StringJoiner text = new StringJoiner(", ");
    for (Verdict verdict :
        List.of(
            Verdict.FAIL,
            Verdict.TIMEOUT,
            Verdict.ERROR,
            Verdict.UNEXPECTED_PASS,
            Verdict.KNOWN_FAILURE,
            Verdict.SKIPPED)) {
      if (counts.count(verdict) > 0) {
        text.add(counts.count(verdict) + " " + verdict.label);
      }
    }
    if (counts.unfinished() > 0) {
      text.add(counts.unfinished() + " not finished");
    }
    return text.toString();
  }

  /** How many runs were skipped for each reason. A closed gate is left out, as it is routine. */
  static List<String> skips(SuiteResults suite) {
    List<RunResult> skipped = new ArrayList<>(suite.results());
    skipped.removeIf(it -> !it.run().isSkipped() || it.run().gateClosed());
    List<String> lines = new ArrayList<>();
    int left = skipped.size();
    for (List<RunResult> alike :
        Lists.group(skipped, it -> String.valueOf(it.run().skipReason())).values()) {
      if (lines.size() == MAX_SKIP_REASONS) {
        lines.add(left + " for other reasons");
        break;
      }
      String reason = Texts.oneLine(String.valueOf(alike.get(0).run().skipReason()), 200);
      lines.add(alike.size() + " (" + reason + ")");
      left -= alike.size();
    }
    return lines;
  }
}
