package dev.falderal.report;

import java.io.Writer;

/** Counts the bytes that a text takes in UTF-8, and discards it. */
final class ByteCountingWriter extends Writer {
  private long bytes;

  long bytes() {
    return bytes;
  }

  @Override
  public void write(char[] text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      char c = text[i];
      bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
