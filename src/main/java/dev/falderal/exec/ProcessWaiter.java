package dev.falderal.exec;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Waits for a child while reading its pipes. It polls, since a background child may hold them. */
record ProcessWaiter(
    RunLimits limits,
    Cancellation cancellation,
    SignalProbe probe,
    Consumer<Diagnostic> diagnostics) {
  private static final long MAX_PAUSE = Duration.ofMillis(20).toNanos();
  private static final long SPIN = Duration.ofMillis(1).toNanos();

  /** A child that has written this much at once is likely to fill its pipe and wait for us. */
  static final int STREAMING_BYTES = 16 << 10;

  /** How much of each stream is worth showing from a run that was given up. */
  private static final int PARTIAL_OUTPUT = 4096;

  /** Waits until the child exits or {@code enough} holds. A broken limit gives an outcome. */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is for speed. No result depends on it.
  Optional<Outcome> await(
      RunningCommand child, RunRequest request, long minPause, BooleanSupplier enough)
      throws IOException {
    SuspendAwareStopwatch time = new SuspendAwareStopwatch();
    long lastOutput = 0;
    boolean notedAsSlow = false;
    boolean streaming = false;
    while (true) {
      boolean exited = !child.isAlive();
      int received = child.drain();
      long now = time.nanos();
      boolean isDone = exited || enough.getAsBoolean();
      if (isDone) {
        probe.awaitPendingSignal(exited ? child.exitValue() : 0);
      }
      cancellation.check();
      if (isTooMuch(child.largestOutput())) {
        return Optional.of(overflow(child));
      } else if (isDone) {
        return Optional.empty();
      } else if (request.timeout() != null && now >= request.timeout().toNanos()) {
        return Optional.of(withOutputSoFar(Outcome.timedOut(request.timeout()), child));
      }
      if (!notedAsSlow && now >= limits.slowAfter().toNanos()) {
        notedAsSlow = true;
        String note = " is still running after " + limits.slowAfter().toSeconds() + " s";
        String hint = request.timeout() == null ? "; --timeout sets a limit" : "";
        diagnostics.accept(Diagnostic.note(request.location(), request.subject() + note + hint));
      }
      lastOutput = received > 0 ? now : lastOutput;
      streaming |= received >= STREAMING_BYTES;
      if (streaming && now - lastOutput < SPIN) {
        // A writer refills the pipe in less time than the shortest sleep.
        Thread.yield();
      } else if (received == 0) {
        child.pause(Math.min(MAX_PAUSE, (streaming ? 0 : minPause) + (now - lastOutput) / 8));
      }
    }
  }

  boolean isTooMuch(long bytes) {
    return bytes > limits.maxOutput();
  }

  Outcome overflow(RunningCommand child) {
    String reason = "stopped: it wrote more than %s bytes, the limit that --max-output sets";
    return withOutputSoFar(Outcome.aborted(reason.formatted(limits.maxOutput())), child);
  }

  static Outcome withOutputSoFar(Outcome outcome, RunningCommand child) {
    return outcome
        .withTexts(child.stdout().exact(), child.stderr().exact())
        .abridged(PARTIAL_OUTPUT);
  }
}
