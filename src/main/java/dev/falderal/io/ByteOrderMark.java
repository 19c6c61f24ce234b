package dev.falderal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** The charset that a file's byte-order mark names, and the length of the mark. */
public record ByteOrderMark(Charset charset, int markLength) {
  /** UTF-8 with no mark, if the bytes start with none. */
  public static ByteOrderMark of(byte[] bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return new ByteOrderMark(UTF_8, 3);
    } else if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return new ByteOrderMark(Charset.forName("UTF-32LE"), 4);
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return new ByteOrderMark(Charset.forName("UTF-32BE"), 4);
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return new ByteOrderMark(UTF_16LE, 2);
    }
    return startsWith(bytes, 0xfe, 0xff)
        ? new ByteOrderMark(UTF_16BE, 2)
        : new ByteOrderMark(UTF_8, 0);
  }

  /** The text without its mark. Invalid UTF-8 is kept, in the form of {@link Utf8}. */
  public static String text(byte[] bytes) {
    ByteOrderMark mark = of(bytes);
    String text = mark.charset.equals(UTF_8) ? Utf8.decode(bytes) : new String(bytes, mark.charset);
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0);
  }

  /** Like {@link #text}, but refuses bytes that the charset does not allow. */
  public static String strictText(byte[] bytes) throws IOException {
    ByteOrderMark mark = of(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes, mark.markLength, bytes.length - mark.markLength);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    if (mark.charset.newDecoder().decode(in, out, true).isError()) {
      long line = out.flip().chars().filter(c -> c == '\n').count() + 1;
      throw new IOException(
          "line " + line + " is not valid " + mark.charset + "; save the file as UTF-8");
    }
    return out.flip().toString();
  }

  /** A text in this charset, after this mark. */
  public byte[] encode(String text) {
    String marked = markLength > 0 ? "\uFEFF" + text : text;
    return charset.equals(UTF_8) ? Utf8.encode(marked) : marked.getBytes(charset);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
