package dev.falderal.exec;

import java.time.Duration;

/** Measures the time since it was made, less any for which this process was suspended. */
final class SuspendAwareStopwatch {
  /** Callers ask more often than this, so a longer gap means that we were not running. */
  private static final long MAX_GAP = Duration.ofMillis(250).toNanos();

  private long lastAsked = System.nanoTime();
  private long elapsed;

  long nanos() {
    long now = System.nanoTime();
    elapsed += Math.min(MAX_GAP, now - lastAsked);
    lastAsked = now;
    return elapsed;
  }
}
