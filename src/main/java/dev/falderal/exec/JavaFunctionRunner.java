package dev.falderal.exec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.Invocation;
import dev.falderal.model.Outcome;
import dev.falderal.shell.VariableValues.Given;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls an implementation that is a function in this JVM. */
final class JavaFunctionRunner {
  private static final long MAX_PAUSE = Duration.ofMillis(50).toNanos();

  private JavaFunctionRunner() {}

  /** A thread cannot be killed, so one that passes its timeout is interrupted and left behind. */
  static Outcome run(Invocation.JavaFunction function, RunRequest request) {
    Given given = request.given();
    String input = requireNonNullElse(given.input(), "");
    FutureTask<String> call =
        new FutureTask<>(() -> function.call().run(given.body(), input, given.arguments()));
    Duration timeout = request.timeout();
    if (timeout == null) {
      call.run();
    } else {
      DaemonThreads.thread("falderal-call", call).start();
    }
    try {
      String output = timeout == null ? call.get() : await(call, timeout);
      return output == null
          ? Outcome.aborted("crashed: the function returned null")
          : Outcome.finished(true, output, "");
    } catch (TimeoutException e) {
      call.cancel(true);
      return Outcome.timedOut(requireNonNull(timeout));
    } catch (InterruptedException e) {
      call.cancel(true);
      throw cancelled();
    } catch (ExecutionException e) {
      return outcomeOf(requireNonNull(e.getCause()));
    }
  }

  private static String await(FutureTask<String> call, Duration timeout)
      throws InterruptedException, ExecutionException, TimeoutException {
    SuspendAwareStopwatch time = new SuspendAwareStopwatch();
    while (true) {
      try {
        return call.get(
            Math.min(MAX_PAUSE, timeout.toNanos() - time.nanos()), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (time.nanos() >= timeout.toNanos()) {
          throw e;
        }
      }
    }
  }

  private static Outcome outcomeOf(Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      throw cancelled();
    }
    return thrown instanceof Exception
        ? Outcome.finished(false, "", requireNonNullElse(thrown.getMessage(), thrown.toString()))
        : Outcome.aborted("crashed: " + thrown);
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }
}
