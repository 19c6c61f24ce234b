package dev.falderal.cli;

import dev.falderal.model.TestRun;
import dev.falderal.text.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The runs that were under way when a round was cancelled. Threads may share one. */
final class CancelledRuns {
  private final Map<TestRun, Duration> runs = new IdentityHashMap<>();

  synchronized void add(TestRun run, Duration after) {
    runs.put(run, after);
  }

  /** The longest comes last, where it is seen, since that is the likeliest to have hung. */
  synchronized void print(Console console) {
    List<Map.Entry<TestRun, Duration>> longestLast = new ArrayList<>(runs.entrySet());
    longestLast.sort(Map.Entry.comparingByValue());
    for (Map.Entry<TestRun, Duration> entry : longestLast) {
      TestRun run = entry.getKey();
      String seconds = BigDecimal.valueOf(entry.getValue().toMillis() / 100, 1).toPlainString();
      String line =
          console.caller().show(run)
              + " had been running for "
              + seconds
              + " s"
              + run.test().titleSuffix();
      console.printError("falderal: interrupted: " + Texts.visible(line));
    }
  }
}
