package dev.falderal.exec;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.exec.launcher.CommandLauncherFactory;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether our process group has just had a signal, such as that of Ctrl-C. The JVM takes
 * some milliseconds to pass one on, and meanwhile a command may catch it and exit with any status.
 * So an idle {@code cat} runs in the group. Once it has been signalled, it echoes nothing more.
 */
final class SignalProbe implements AutoCloseable {
  private static final long MAX_WAIT = Duration.ofMillis(200).toNanos();
  private static final long PAUSE = Duration.ofMillis(20).toNanos();

  private final Cancellation cancellation;
  private boolean wasStarted;
  private @Nullable Process cat;

  SignalProbe(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Does nothing if it has been started. */
  synchronized void start() {
    if (!wasStarted) {
      wasStarted = true;
      try {
        var command = new LiteralCommandLine(List.of("cat", "-u"));
        cat = CommandLauncherFactory.createVMLauncher().exec(command, null);
      } catch (IOException ignored) {
        // The usual statuses of a signal are still recognised.
      }
    }
  }

  /** Call it when a command has finished, so that one that a signal ended gets no verdict. */
  void awaitPendingSignal(int status) {
    boolean hungUpInterruptedOrTerminated = status == 129 || status == 130 || status == 143;
    if (hungUpInterruptedOrTerminated) {
      awaitCancellation();
    } else {
      probe();
    }
  }

  private synchronized void probe() {
    if (cat != null && !echoes(cat)) {
      awaitCancellation();
      // If the signal was for that process alone, another takes its place.
      close();
      wasStarted = false;
    }
  }

  private void awaitCancellation() {
    long start = System.nanoTime();
    while (!cancellation.isRequested() && System.nanoTime() - start < MAX_WAIT) {
      LockSupport.parkNanos(PAUSE);
    }
  }

  /** It polls, since a read would block for as long as the process is suspended. */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is for speed. No result depends on it.
  private static boolean echoes(Process cat) {
    try {
      cat.getOutputStream().write('\n');
      cat.getOutputStream().flush();
      long start = System.nanoTime();
      while (cat.getInputStream().available() == 0) {
        if (!cat.isAlive() || System.nanoTime() - start > MAX_WAIT) {
          return false;
        }
        Thread.yield();
      }
      return cat.getInputStream().read() == '\n';
    } catch (IOException hasExited) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    if (cat != null) {
      cat.destroyForcibly();
      cat = null;
    }
  }
}
