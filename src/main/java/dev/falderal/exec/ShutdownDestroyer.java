package dev.falderal.exec;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.exec.ShutdownHookProcessDestroyer;

/** Ends the processes that are still running when the JVM exits, or are being started then. */
final class ShutdownDestroyer extends ShutdownHookProcessDestroyer implements AutoCloseable {
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);

  private final Cancellation cancellation;

  /** Stays on the list, because the superclass removes its shutdown hook when the list is empty. */
  private final Process placeholder = new Placeholder();

  private final AtomicBoolean hasPlaceholder = new AtomicBoolean();
  private final AtomicInteger starting = new AtomicInteger();

  ShutdownDestroyer(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Delays an exit of the JVM until {@link #add} or {@link #startFailed} is called. */
  void beforeStart() {
    starting.incrementAndGet();
    if (!hasPlaceholder.getAndSet(true)) {
      list(placeholder);
    }
  }

  void startFailed() {
    starting.decrementAndGet();
  }

  @Override
  public boolean add(Process process) {
    boolean listed = list(process);
    starting.decrementAndGet();
    return listed;
  }

  private boolean list(Process process) {
    try {
      return super.add(process);
    } catch (IllegalStateException jvmIsExiting) {
      return false;
    }
  }

  @Override
  public boolean remove(Process process) {
    // The superclass would swallow an interrupt.
    boolean interrupted = Thread.interrupted();
    try {
      return super.remove(process);
    } catch (IllegalStateException jvmIsExiting) {
      return true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Cancels the work first, so that no process that is ended here gets a verdict. */
  @Override
  public void run() {
    cancellation.requestAll();
    long deadline = System.nanoTime() + MAX_WAIT.toNanos();
    while (starting.get() > 0 && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
    }
    super.run();
  }

  @Override
  public void close() {
    remove(placeholder);
  }

  private static final class Placeholder extends Process {
    @Override
    public OutputStream getOutputStream() {
      return OutputStream.nullOutputStream();
    }

    @Override
    public InputStream getInputStream() {
      return InputStream.nullInputStream();
    }

    @Override
    public InputStream getErrorStream() {
      return InputStream.nullInputStream();
    }

    @Override
    public int waitFor() {
      return 0;
    }

    @Override
    public int exitValue() {
      return 0;
    }

    @Override
    public void destroy() {}
  }
}
