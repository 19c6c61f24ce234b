package dev.falderal.exec;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Outcome;
import dev.falderal.model.Texts;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Waits for a child while emptying its pipes. It polls rather than blocks on them: once a command
 * has exited, all that it wrote is in the pipe, whoever else still holds it open.
 */
final class Supervisor {
  private static final long LONGEST_PAUSE = Duration.ofMillis(20).toNanos();
  private static final long SIGNAL_DELAY = Duration.ofMillis(200).toNanos();

  /** How much of each stream is worth showing from a run that was given up. */
  private static final int PARTIAL_OUTPUT = 4096;

  private final Limits limits;
  private final Cancellation cancellation;
  private final Consumer<Diagnostic> notices;

  Supervisor(Limits limits, Cancellation cancellation, Consumer<Diagnostic> notices) {
    this.limits = limits;
    this.cancellation = cancellation;
    this.notices = notices;
  }

  /**
   * Waits until the child exits or {@code enough} holds.
   *
   * @param shortestPause in nanoseconds, between two looks at the pipes
   * @return the outcome, if the run broke a limit
   * @throws CancellationException if the work is cancelled meanwhile
   */
  Optional<Outcome> await(Child child, Request request, long shortestPause, BooleanSupplier enough)
      throws IOException {
    long start = System.nanoTime();
    long lastOutput = start;
    boolean toldOfSlowness = false;
    while (true) {
      boolean exited = !child.isAlive();
      boolean flowing = child.drain();
      long now = System.nanoTime();
      if (exited) {
        awaitOwnSignal(child.status());
      }
      cancellation.check();
      if (isTooMuch(child.output.size()) || isTooMuch(child.error.size())) {
        return Optional.of(overflow(child));
      } else if (exited || enough.getAsBoolean()) {
        return Optional.empty();
      } else if (request.timeout() != null && now - start >= request.timeout().toNanos()) {
        return Optional.of(withOutputSoFar(Outcome.timedOut(request.timeout()), child));
      }
      if (!toldOfSlowness && now - start >= limits.slowAfter().toNanos()) {
        toldOfSlowness = true;
        notices.accept(
            Diagnostic.note(
                request.location(),
                request.subject()
                    + " is still running after "
                    + limits.slowAfter().toSeconds()
                    + " s"
                    + (request.timeout() == null ? "; --timeout sets a limit" : "")));
      }
      if (flowing) {
        lastOutput = now;
      } else {
        child.pause(Math.min(LONGEST_PAUSE, shortestPause + (now - lastOutput) / 32));
      }
    }
  }

  /** Ctrl-C reaches the child as well as us, perhaps first. That death is no verdict. */
  private void awaitOwnSignal(int status) {
    boolean hungUpInterruptedOrTerminated = status == 129 || status == 130 || status == 143;
    long start = System.nanoTime();
    while (hungUpInterruptedOrTerminated
        && !cancellation.isRequested()
        && System.nanoTime() - start < SIGNAL_DELAY) {
      LockSupport.parkNanos(LONGEST_PAUSE);
    }
  }

  boolean isTooMuch(long bytes) {
    return bytes > limits.maxOutput();
  }

  Outcome overflow(Child child) {
    return withOutputSoFar(
        Outcome.aborted(
            "stopped: it wrote more than "
                + limits.maxOutput()
                + " bytes, the limit that --max-output sets"),
        child);
  }

  static Outcome withOutputSoFar(Outcome outcome, Child child) {
    return outcome
        .withTexts(
            Texts.normalise(child.output.text().text()), Texts.normalise(child.error.text().text()))
        .abridged(PARTIAL_OUTPUT);
  }
}
