package dev.falderal.exec;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Outcome;
import dev.falderal.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecuteResultHandler;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.jspecify.annotations.Nullable;

/** Runs one build, gate, listing or normaliser through commons-exec's executor. */
final class HelperExecutor extends DefaultExecutor implements RunningCommand {
  private static final long PAUSE = Duration.ofMillis(15).toNanos();

  private final ProcessLauncher launcher;
  private final RunRequest request;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream error = new ByteArrayOutputStream();
  private final DefaultExecuteResultHandler result = new DefaultExecuteResultHandler();

  /** What ended one of the executor's threads, such as running out of memory. */
  private volatile @Nullable Throwable crash;

  @SuppressWarnings("deprecation") // The builder cannot make a subclass.
  HelperExecutor(ProcessLauncher launcher, RunRequest request) {
    this.launcher = launcher;
    this.request = request;
    setStreamHandler(
        new PumpStreamHandler(output, error) {
          @Override
          protected Thread createPump(InputStream from, OutputStream to) {
            return reportingCrash(super.createPump(from, to));
          }
        });
    // The watchdog's own timer would count the time for which we were suspended.
    setWatchdog(ExecuteWatchdog.builder().get());
    setProcessDestroyer(launcher.destroyer());
    setExitValues(null);
  }

  /** The executor gets a thread of its own, because it would swallow an interrupt of this one. */
  Outcome run(String command, ProcessWaiter waiter) {
    try {
      execute(ProcessLauncher.shell(command), result);
      Optional<Outcome> stopped = waiter.await(this, request, PAUSE, () -> crash != null);
      if (crash instanceof Error fatal) {
        throw fatal;
      } else if (stopped.isPresent()) {
        return stopped.get();
      }
      IOException failure = result.getException();
      return failure == null
          ? Outcome.exited(exitValue(), stdout(), stderr())
          : CommandRunner.couldNotRun(failure.getCause() instanceof IOException it ? it : failure);
    } catch (IOException e) {
      return CommandRunner.couldNotRun(e);
    } finally {
      endIfRunning();
    }
  }

  private void endIfRunning() {
    // The watchdog may have to wait for the process to start, and fails if it is interrupted.
    boolean interrupted = Thread.interrupted();
    if (isAlive()) {
      getWatchdog().destroyProcess();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  protected Process launch(
      CommandLine command, @Nullable Map<String, String> environment, Path folder)
      throws IOException {
    try {
      ChildProcess child = launcher.launch(command, request.folder(), request.timeout() != null);
      child.feed(Utf8.encode(request.given().body()));
      return child;
    } catch (RuntimeException e) {
      // After any other exception, the watchdog would wait for ever for the process to start.
      throw new IOException(e);
    }
  }

  @Override
  protected Thread createThread(Runnable task, String name) {
    return reportingCrash(DaemonThreads.thread(name, task));
  }

  private Thread reportingCrash(Thread thread) {
    thread.setUncaughtExceptionHandler((it, thrown) -> crash = thrown);
    return thread;
  }

  @Override
  public boolean isAlive() {
    return getExecutorThread() != null && !result.hasResult() && getExecutorThread().isAlive();
  }

  @Override
  public int exitValue() {
    return result.hasResult() ? result.getExitValue() : INVALID_EXITVALUE;
  }

  @Override
  public int drain() {
    return 0;
  }

  @Override
  public int largestOutput() {
    return Math.max(output.size(), error.size());
  }

  @Override
  public void pause(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(getExecutorThread(), nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public CapturedOutput stdout() {
    return CapturedOutput.ofBytes(output::toByteArray);
  }

  @Override
  public CapturedOutput stderr() {
    return CapturedOutput.ofBytes(error::toByteArray);
  }
}
