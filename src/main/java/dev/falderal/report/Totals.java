package dev.falderal.report;

import dev.falderal.model.Tally;
import dev.falderal.model.Verdict;
import java.util.List;
import java.util.StringJoiner;

/** The sentences about a whole run that every format shares. */
final class Totals {
  static final String INCOMPLETE = "Testing terminated prematurely: not all tests were run.";

  private Totals() {}

  static String line(Tally tally) {
    return "Total test runs: " + tally.runs() + ", failures: " + tally.failures();
  }

  /** The line, and the known failures that it leaves out, with their sign in a matrix. */
  static String withExcused(Tally tally) {
    int known = tally.count(Verdict.KNOWN_FAILURE);
    String sign = Matrix.symbol(Verdict.KNOWN_FAILURE);
    return line(tally) + (known == 0 ? "" : ", known failures (" + sign + "): " + known);
  }

  /** How many runs had each verdict but a pass, as in "2 fail, 1 skipped". */
  static String exceptions(Tally tally) {
    StringJoiner text = new StringJoiner(", ");
    for (Verdict verdict :
        List.of(
            Verdict.FAIL,
            Verdict.TIMEOUT,
            Verdict.ERROR,
            Verdict.UNEXPECTED_PASS,
            Verdict.KNOWN_FAILURE,
            Verdict.SKIPPED)) {
      if (tally.count(verdict) > 0) {
        text.add(tally.count(verdict) + " " + adjective(verdict));
      }
    }
    return text.toString();
  }

  static String adjective(Verdict verdict) {
    return switch (verdict) {
      case SKIPPED -> "skipped";
      case PASS -> "passed";
      case KNOWN_FAILURE -> "known to fail";
      case UNEXPECTED_PASS -> "passed unexpectedly";
      case FAIL -> "failed";
      case TIMEOUT -> "timed out";
      case ERROR -> "aborted";
    };
  }
}
