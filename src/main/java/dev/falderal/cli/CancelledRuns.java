package dev.falderal.cli;

import dev.falderal.model.TestRun;
import dev.falderal.text.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The runs that were under way when a round was cancelled. Threads may share one. */
final class CancelledRuns {
  private static final int MAX_NAMED = 5;

  private final List<Map.Entry<TestRun, Duration>> runs = new ArrayList<>();
  private final List<TestRun> unconfirmed = new ArrayList<>();

  synchronized void add(TestRun run, Duration after) {
    runs.add(Map.entry(run, after));
  }

  synchronized void addUnconfirmed(TestRun run) {
    unconfirmed.add(run);
  }

  /** The longest comes last, where it is seen, since that is the likeliest to have hung. */
  synchronized void print(Console console) {
    if (!unconfirmed.isEmpty()) {
      String named =
          unconfirmed.stream()
              .limit(MAX_NAMED)
              .map(console.caller()::show)
              .collect(Collectors.joining(", "));
      String line =
          Texts.count(unconfirmed.size(), "run")
              + " failed in parallel, and had no second try yet: "
              + named
              + (unconfirmed.size() > MAX_NAMED ? ", ..." : "");
      console.printError("falderal: interrupted: " + Texts.visible(line));
    }
    runs.sort(Map.Entry.comparingByValue());
    for (Map.Entry<TestRun, Duration> entry : runs) {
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
