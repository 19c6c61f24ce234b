package dev.falderal.exec;

import dev.falderal.model.StreamText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the bytes that a process writes to a pipe. Reading never blocks. */
final class PipeBuffer {
  private final InputStream pipe;

  /** What each read gave. They are joined only if the text is needed. */
  private final List<byte[]> chunks = new ArrayList<>();

  private int size;

  /** How many chunks are known to hold no line end. */
  private int searched;

  PipeBuffer(InputStream pipe) {
    this.pipe = pipe;
  }

  /** Takes what is in the pipe now, and returns the number of bytes. */
  int drain() throws IOException {
    int waiting = pipe.available();
    if (waiting > 0) {
      byte[] chunk = new byte[waiting];
      size += pipe.readNBytes(chunk, 0, waiting);
      chunks.add(chunk);
    }
    return waiting;
  }

  int size() {
    return size;
  }

  byte[] bytes() {
    ByteBuffer joined = ByteBuffer.allocate(size);
    chunks.forEach(joined::put);
    return joined.array();
  }

  /** What has come so far. Call it only once no more will be read. */
  StreamText text() {
    return StreamText.ofBytes(this::bytes);
  }

  boolean hasNewline() {
    for (; searched < chunks.size(); searched++) {
      for (byte b : chunks.get(searched)) {
        if (b == '\n') {
          return true;
        }
      }
    }
    return false;
  }

  /** Forgets all but the last bytes. */
  void keepLast(int count) {
    if (size > count) {
      byte[] last = Arrays.copyOfRange(bytes(), size - count, size);
      chunks.clear();
      chunks.add(last);
      size = count;
      searched = 0;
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
