package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.text.TextLines;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;

/** A file's text, with the length of its byte-order mark and the lines that had invalid bytes. */
record DecodedText(TextLines lines, Charset charset, int markLength, BitSet undecodable) {

  /** Decodes as the byte-order mark says; without one, as UTF-8 unless it is plainly UTF-16. */
  static DecodedText detect(byte[] bytes) {
    ByteOrderMark marked = ByteOrderMark.of(bytes);
    if (marked.markLength() > 0) {
      return as(marked.charset(), bytes, marked.markLength());
    }
    // Four spaces in UTF-16 alternate with zero bytes, and the offset tells the byte order.
    for (int i = 0; i + 6 < bytes.length; i++) {
      if (bytes[i + 1] == 0
          && bytes[i + 3] == 0
          && bytes[i + 5] == 0
          && isIndentedOrArrow(bytes, i)) {
        return as(i % 2 == 0 ? UTF_16LE : UTF_16BE, bytes, 0);
      }
    }
    return as(UTF_8, bytes, 0);
  }

  private static boolean isIndentedOrArrow(byte[] bytes, int i) {
    return (bytes[i] == ' ' && bytes[i + 2] == ' ' && bytes[i + 4] == ' ' && bytes[i + 6] == ' ')
        || (bytes[i] == '-' && bytes[i + 2] == '>' && bytes[i + 4] == ' ');
  }

  static DecodedText as(Charset charset, byte[] bytes, int markLength) {
    String text = new String(bytes, markLength, bytes.length - markLength, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return new DecodedText(new TextLines(text), charset, markLength, new BitSet());
    }
    // The replacement character may be the author's own, so look for the bad bytes themselves.
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    CharBuffer out = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    BitSet offsets = new BitSet();
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      offsets.set(out.position());
      out.put('\uFFFD');
      in.position(in.position() + result.length());
    }
    TextLines lines = new TextLines(out.flip().toString());
    BitSet undecodable = new BitSet();
    offsets.stream().forEach(offset -> undecodable.set(lines.numberAt(offset)));
    return new DecodedText(lines, charset, markLength, undecodable);
  }

  /** Whether the charset was detected from the bytes. An encoding pragma cannot override that. */
  boolean isSelfDescribing() {
    return markLength > 0 || !charset.equals(UTF_8);
  }
}
