package dev.falderal.cli;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** The line at the bottom of the terminal that shows how many runs are done. */
final class ProgressLine implements AutoCloseable {
  private static final long SECOND = Duration.ofSeconds(1).toNanos();
  private static final long TICK = SECOND / 5;

  private static final int RECENT_RUNS = 40;

  /** Room is left for the terminal to echo Ctrl-C. */
  private static final int MARGIN = 3;

  private final Console console;
  private final long start = System.nanoTime();
  private final Set<TestRun.Key> ended = new HashSet<>();
  private final Set<TestRun.Key> failed = new HashSet<>();
  private final long total;
  private final int columns;

  /** When the last few runs ended. Older runs would give a poor estimate of the time left. */
  private final Deque<Long> recent = new ArrayDeque<>(List.of(start));

  private boolean closed;

  ProgressLine(Console console, int columns, Plan plan) {
    this.columns = columns;
    this.console = console;
    this.total = plan.runs().stream().filter(run -> !run.isSkipped()).count();
    DaemonThreads.thread("falderal-progress", this::tick).start();
  }

  synchronized void ended(RunResult result) {
    if (result.run().isSkipped()) {
      return;
    }
    ended.add(result.run().key());
    if (result.verdict().isFailure()) {
      failed.add(result.run().key());
    } else {
      failed.remove(result.run().key());
    }
    recent.addLast(System.nanoTime());
    if (recent.size() > RECENT_RUNS) {
      recent.removeFirst();
    }
  }

  private void tick() {
    do {
      LockSupport.parkNanos(TICK);
    } while (show());
  }

  private synchronized boolean show() {
    if (!closed) {
      int done = ended.size();
      long now = System.nanoTime();
      long pace = (recent.getLast() - recent.getFirst()) / Math.max(1, recent.size() - 1);
      long left = pace * (total - done) - (now - recent.getLast());
      String time = left < 0 ? clock(now - start) + " so far" : clock(left + SECOND) + " left";
      String line = done + "/" + total + " runs, " + failed.size() + " failed, " + time;
      console.showStatus(line.substring(0, Math.max(0, Math.min(line.length(), columns - MARGIN))));
    }
    return !closed;
  }

  private static String clock(long nanos) {
    long seconds = nanos / SECOND;
    return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
  }

  @Override
  public synchronized void close() {
    closed = true;
    console.showStatus("");
  }
}
