package dev.falderal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Converts between bytes and text with no loss. An invalid byte is held as U+DC80 to U+DCFF. */
public final class Utf8 {
  private static final int ESCAPES = 0xdc00;

  private Utf8() {}

  public static String decode(byte[] bytes) {
    String replaced = new String(bytes, UTF_8);
    if (replaced.indexOf('\uFFFD') < 0) {
      return replaced;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPES + Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (int i = nextInvalid(text, 0); i >= 0; i = nextInvalid(text, done)) {
      bytes.writeBytes(text.substring(done, i).getBytes(UTF_8));
      bytes.write(isInvalidByte(text.charAt(i)) ? text.charAt(i) - ESCAPES : '?');
      done = i + 1;
    }
    bytes.writeBytes(text.substring(done).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  public static boolean isValid(String text) {
    return nextInvalid(text, 0) < 0;
  }

  public static boolean isInvalidByte(int c) {
    return c >= ESCAPES + 0x80 && c <= ESCAPES + 0xff;
  }

  public static String withoutInvalidBytes(String text) {
    return isValid(text) ? text : text.replaceAll("\\p{Cs}", "");
  }

  /** The index of the next unpaired surrogate, or -1. */
  private static int nextInvalid(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && Character.isBmpCodePoint(text.codePointAt(i++))) {
        return i - 1;
      }
    }
    return -1;
  }
}
