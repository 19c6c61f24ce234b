package dev.falderal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what another process does. The limit only keeps a broken test from hanging. */
public final class Await {
  static final Duration PATIENCE = Duration.ofMinutes(4);

  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("waiting for " + what)
          .isLessThan(Duration.ofMinutes(1));
      LockSupport.parkNanos(10_000_000);
    }
  }
}
