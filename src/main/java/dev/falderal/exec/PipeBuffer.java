package dev.falderal.exec;

import static java.util.Objects.requireNonNullElseGet;

import dev.falderal.model.CapturedOutput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Collects the bytes that a process writes to a pipe. Reading never blocks. */
final class PipeBuffer implements CapturedOutput.Bytes {
  private static final int BLOCK = 64 << 10;

  private final InputStream pipe;
  private final Queue<byte[]> spareBlocks;
  private final List<byte[]> blocks = new ArrayList<>();
  private int size;

  /** How many bytes are known to hold no line end. */
  private int searched;

  /** Blocks are used again, because collecting them costs more than reading a large output. */
  PipeBuffer(InputStream pipe, Queue<byte[]> spareBlocks) {
    this.pipe = pipe;
    this.spareBlocks = spareBlocks;
  }

  /** Takes what is in the pipe now, and returns the number of bytes. */
  int drain() throws IOException {
    int waiting = pipe.available();
    append(pipe, waiting);
    return waiting;
  }

  private void append(InputStream in, int count) throws IOException {
    for (int left = count; left > 0; ) {
      if (size == blocks.size() * BLOCK) {
        blocks.add(requireNonNullElseGet(spareBlocks.poll(), () -> new byte[BLOCK]));
      }
      int wanted = Math.min(left, BLOCK - size % BLOCK);
      size += in.readNBytes(blocks.get(size / BLOCK), size % BLOCK, wanted);
      left -= wanted;
    }
  }

  int size() {
    return size;
  }

  @Override
  public byte[] get() {
    byte[] joined = new byte[size];
    for (int start = 0; start < size; start += BLOCK) {
      System.arraycopy(blocks.get(start / BLOCK), 0, joined, start, Math.min(BLOCK, size - start));
    }
    return joined;
  }

  @Override
  public void release() {
    spareBlocks.addAll(blocks);
    blocks.clear();
    size = 0;
    searched = 0;
  }

  boolean hasNewline() {
    while (searched < size && blocks.get(searched / BLOCK)[searched % BLOCK] != '\n') {
      searched++;
    }
    return searched < size;
  }

  /** Forgets all but the last bytes. */
  void keepLast(int count) throws IOException {
    byte[] all = get();
    int kept = Math.min(count, size);
    release();
    append(new ByteArrayInputStream(all, all.length - kept, kept), kept);
  }

  void close() {
    try {
      pipe.close();
    } catch (IOException ignored) {
      // Everything of interest has been read.
    }
  }
}
