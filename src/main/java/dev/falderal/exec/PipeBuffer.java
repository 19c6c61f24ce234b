package dev.falderal.exec;

import dev.falderal.model.StreamText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Collects the bytes that a process writes to a pipe. Reading never blocks. */
final class PipeBuffer {
  private final InputStream pipe;
  private byte[] bytes = new byte[0];
  private int size;

  PipeBuffer(InputStream pipe) {
    this.pipe = pipe;
  }

  /** Takes what is in the pipe now, and says whether there was anything. */
  boolean drain() throws IOException {
    int waiting = pipe.available();
    if (size + waiting > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + waiting, size + size / 2));
    }
    size += pipe.readNBytes(bytes, size, waiting);
    return waiting > 0;
  }

  int size() {
    return size;
  }

  byte[] bytes() {
    return Arrays.copyOf(bytes, size);
  }

  /** What has come so far. Call it only once no more will be read. */
  StreamText text() {
    return StreamText.ofBytes(this::bytes);
  }

  /** Whether a line end has come at or after an offset. */
  boolean hasNewlineFrom(int offset) {
    for (int i = offset; i < size; i++) {
      if (bytes[i] == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Forgets all but the last bytes. */
  void keepLast(int count) {
    if (size > count) {
      bytes = Arrays.copyOfRange(bytes, size - count, size);
      size = count;
    }
  }

  void close() {
    try {
      pipe.close();
    } catch (IOException ignored) {
      // Everything of interest has been read.
    }
  }
}
