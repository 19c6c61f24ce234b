package dev.falderal.exec;

import dev.falderal.model.CapturedOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A running process and its pipes. No method waits on a pipe, so none can deadlock. It is a {@link
 * Process} so that commons-exec can be given it, and destroying it ends its descendants too.
 */
final class ChildProcess extends Process implements RunningCommand, AutoCloseable {
  /** This many bytes can be written to an empty pipe without blocking. */
  private static final int PIPE_CAPACITY = 4096;

  final PipeBuffer output;
  final PipeBuffer error;

  private final Process process;
  private final @Nullable String mark;
  private final ProcessLauncher launcher;

  ChildProcess(Process process, @Nullable String mark, ProcessLauncher launcher) {
    this.mark = mark;
    this.process = process;
    this.launcher = launcher;
    this.output = new PipeBuffer(process.getInputStream(), launcher.spareBlocks());
    this.error = new PipeBuffer(process.getErrorStream(), launcher.spareBlocks());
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
    launcher.writers().execute(() -> write(bytes, last));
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

  @Override
  public int drain() throws IOException {
    return output.drain() + error.drain();
  }

  @Override
  public int largestOutput() {
    return Math.max(output.size(), error.size());
  }

  @Override
  public CapturedOutput stdout() {
    return CapturedOutput.ofBytes(output);
  }

  @Override
  public CapturedOutput stderr() {
    return CapturedOutput.ofBytes(error);
  }

  /** Discards what it is given. Use {@link #feed}, which cannot block. */
  @Override
  public OutputStream getOutputStream() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public InputStream getInputStream() {
    return new PipeUntilExit(process.getInputStream(), this);
  }

  @Override
  public InputStream getErrorStream() {
    return new PipeUntilExit(process.getErrorStream(), this);
  }

  @Override
  public boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public int exitValue() {
    return process.exitValue();
  }

  @Override
  public int waitFor() throws InterruptedException {
    return process.waitFor();
  }

  @Override
  public void pause(long nanos) {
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

  @Override
  public void destroy() {
    if (process.isAlive()) {
      new ProcessTree(process.toHandle(), mark).end();
    }
  }

  @Override
  public void close() {
    destroy();
    launcher.destroyer().remove(this);
    output.close();
    error.close();
  }
}
