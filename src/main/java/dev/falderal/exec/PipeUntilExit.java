package dev.falderal.exec;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** A process's output, which ends when the process exits even if a background child holds it. */
final class PipeUntilExit extends InputStream {
  private static final long MIN_PAUSE = Duration.ofMillis(1).toNanos();
  private static final long MAX_PAUSE = Duration.ofMillis(16).toNanos();

  private final InputStream pipe;
  private final RunningCommand writer;

  PipeUntilExit(InputStream pipe, RunningCommand writer) {
    this.pipe = pipe;
    this.writer = writer;
  }

  @Override
  public int read() throws IOException {
    return awaitBytes() > 0 ? pipe.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    int waiting = awaitBytes();
    return waiting > 0 ? pipe.read(bytes, start, Math.min(length, waiting)) : -1;
  }

  private int awaitBytes() throws IOException {
    for (long pause = MIN_PAUSE; ; pause = Math.min(MAX_PAUSE, 2 * pause)) {
      // Check for the exit first, or the last bytes before an exit could be missed.
      boolean exited = !writer.isAlive();
      int waiting = pipe.available();
      if (waiting > 0 || exited) {
        return waiting;
      }
      writer.pause(pause);
    }
  }

  @Override
  public void close() throws IOException {
    pipe.close();
  }
}
