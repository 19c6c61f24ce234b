package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On a signal, delays the exit until children are ended and the partial report is written. */
final class ShutdownHook {
  /** Limits the wait, because writing the report can block on a full pipe. */
  private static final int MAX_WAIT_SECONDS = 20;

  private final Cancellation cancellation = new Cancellation();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean worthWaiting;

  Cancellation cancellation() {
    return cancellation;
  }

  /** Before this call a signal exits at once, since we may be blocked on reading stdin. */
  void workBegins() {
    worthWaiting = true;
  }

  /** After this call a signal exits at once. Check the cancellation before blocking again. */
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
