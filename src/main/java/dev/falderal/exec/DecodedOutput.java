package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.model.Outcome;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;

/** A command's output as text. Invalid bytes are dropped, as the Python tool drops them. */
record DecodedOutput(String text, boolean droppedBytes) {
  /** In a server's JSON, an unpaired surrogate stands for an invalid byte. */
  static DecodedOutput ofReply(String written) {
    String text = written.replaceAll("\\p{Cs}", "");
    return new DecodedOutput(text, text.length() != written.length());
  }

  /** The outcome with a flaw for each of its streams that lost bytes. */
  static Outcome withFlaws(Outcome outcome, DecodedOutput output, DecodedOutput error) {
    Outcome marked =
        output.droppedBytes ? outcome.with(Outcome.Flaw.INVALID_UTF8_IN_OUTPUT) : outcome;
    return error.droppedBytes ? marked.with(Outcome.Flaw.INVALID_UTF8_IN_ERROR) : marked;
  }

  static DecodedOutput decode(byte[] bytes, int length) {
    String replaced = new String(bytes, 0, length, UTF_8);
    if (replaced.indexOf('\uFFFD') < 0) {
      return new DecodedOutput(replaced, false);
    }
    CharBuffer kept = CharBuffer.allocate(length);
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.IGNORE)
        .decode(ByteBuffer.wrap(bytes, 0, length), kept, true);
    String text = kept.flip().toString();
    return new DecodedOutput(text, text.length() != replaced.length());
  }
}
