package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds up the exit on a signal, until children are ended and the report so far is written. */
final class ShutdownHook {
  /** A reader of our output that has stopped reading must not keep us alive for ever. */
  private static final int MAX_WAIT_SECONDS = 20;

  private final Cancellation cancellation = new Cancellation();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean worthWaiting;

  Cancellation cancellation() {
    return cancellation;
  }

  /** Until this is called there is nothing to clean up, and we may be waiting for a keyboard. */
  void workBegins() {
    worthWaiting = true;
  }

  /** Whoever calls this must then look at the cancellation before waiting for anything. */
  void workEnds() {
    worthWaiting = false;
  }

  void finished() {
    finished.countDown();
  }

  void onSignal() {
    cancellation.request();
    try {
      if (worthWaiting) {
        finished.await(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
