package dev.falderal.exec;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Outcome;
import dev.falderal.model.Texts;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Waits for a child while emptying its pipes. It polls rather than blocks on them: once a command
 * has exited, all that it wrote is in the pipe, whoever else still holds it open.
 */
final class ProcessWaiter {
  private static final long MAX_PAUSE = Duration.ofMillis(20).toNanos();
  private static final long SIGNAL_DELAY = Duration.ofMillis(200).toNanos();

  /** How much of each stream is worth showing from a run that was given up. */
  private static final int PARTIAL_OUTPUT = 4096;

  private final RunLimits limits;
  private final Cancellation cancellation;
  private final Consumer<Diagnostic> diagnostics;

  ProcessWaiter(RunLimits limits, Cancellation cancellation, Consumer<Diagnostic> diagnostics) {
    this.limits = limits;
    this.cancellation = cancellation;
    this.diagnostics = diagnostics;
  }

  /**
   * Waits until the child exits or {@code enough} holds.
   *
   * @param minPause in nanoseconds, between two looks at the pipes
   * @return the outcome, if the run broke a limit
   * @throws CancellationException if the work is cancelled meanwhile
   */
  Optional<Outcome> await(
      ChildProcess child, RunRequest request, long minPause, BooleanSupplier enough)
      throws IOException {
    long start = System.nanoTime();
    long lastOutput = start;
    boolean notedAsSlow = false;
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
      if (!notedAsSlow && now - start >= limits.slowAfter().toNanos()) {
        notedAsSlow = true;
        diagnostics.accept(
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
        child.pause(Math.min(MAX_PAUSE, minPause + (now - lastOutput) / 32));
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
      LockSupport.parkNanos(MAX_PAUSE);
    }
  }

  boolean isTooMuch(long bytes) {
    return bytes > limits.maxOutput();
  }

  Outcome overflow(ChildProcess child) {
    return withOutputSoFar(
        Outcome.aborted(
            "stopped: it wrote more than "
                + limits.maxOutput()
                + " bytes, the limit that --max-output sets"),
        child);
  }

  static Outcome withOutputSoFar(Outcome outcome, ChildProcess child) {
    return outcome
        .withTexts(
            Texts.normalise(child.output.text().text()), Texts.normalise(child.error.text().text()))
        .abridged(PARTIAL_OUTPUT);
  }
}
