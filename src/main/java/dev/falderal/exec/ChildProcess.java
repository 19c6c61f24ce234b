package dev.falderal.exec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A running process and its pipes. No method waits on a pipe, so none can deadlock. */
final class ChildProcess implements AutoCloseable {
  /** This many bytes can be written to an empty pipe without blocking. */
  private static final int PIPE_CAPACITY = 4096;

  final PipeBuffer output;
  final PipeBuffer error;

  private final Process process;
  private final @Nullable String mark;
  private final Supplier<ExecutorService> writers;

  ChildProcess(
      Process process,
      @Nullable String mark,
      Supplier<ExecutorService> writers,
      Queue<byte[]> spareBlocks) {
    this.mark = mark;
    this.process = process;
    this.writers = writers;
    this.output = new PipeBuffer(process.getInputStream(), spareBlocks);
    this.error = new PipeBuffer(process.getErrorStream(), spareBlocks);
  }

  /** Gives the process all of its standard input. */
  void feed(byte[] bytes) {
    if (bytes.length <= PIPE_CAPACITY) {
      write(bytes, true);
    } else {
      send(bytes, true);
    }
  }

  /** Writes to standard input from another thread, and closes it if these bytes are the last. */
  void send(byte[] bytes, boolean last) {
    writers.get().execute(() -> write(bytes, last));
  }

  private void write(byte[] bytes, boolean last) {
    OutputStream input = process.getOutputStream();
    try {
      input.write(bytes);
      input.flush();
      if (last) {
        input.close();
      }
    } catch (IOException ignored) {
      // A command is free not to read its input.
    }
  }

  /** Reads what is in stdout and stderr now, and returns the number of bytes. */
  int drain() throws IOException {
    return output.drain() + error.drain();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int status() {
    return process.exitValue();
  }

  /** Waits for a time, or less if the process exits or this thread is interrupted. */
  void pause(long nanos) {
    // Waiting for a process rounds up to whole milliseconds.
    if (nanos < 1_000_000) {
      LockSupport.parkNanos(nanos);
      return;
    }
    try {
      process.waitFor(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the process and its descendants if it is still running, and closes the pipes. */
  @Override
  public void close() {
    if (process.isAlive()) {
      new ProcessTree(process.toHandle(), mark).end();
    }
    output.close();
    error.close();
  }
}
