package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;

/** A command's output as text. Invalid bytes are dropped, as the Python tool drops them. */
record Utf8(String text, boolean droppedBytes) {
  static Utf8 decode(byte[] bytes, int length) {
    String replaced = new String(bytes, 0, length, UTF_8);
    if (replaced.indexOf('\uFFFD') < 0) {
      return new Utf8(replaced, false);
    }
    CharBuffer kept = CharBuffer.allocate(length);
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.IGNORE)
        .decode(ByteBuffer.wrap(bytes, 0, length), kept, true);
    String text = kept.flip().toString();
    return new Utf8(text, text.length() != replaced.length());
  }
}
