package dev.falderal.source;

import dev.falderal.io.ByteOrderMark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines of a file of cases. Only LF and CRLF end one, so that a body may hold a lone CR. */
final class CaseLines {
  final byte[] bytes;

  /** Each line with its ending. */
  final List<String> raw = new ArrayList<>();

  /** Each line without it. */
  final List<String> plain = new ArrayList<>();

  CaseLines(byte[] bytes) {
    this.bytes = bytes;
    String text = ByteOrderMark.text(bytes);
    int start = 0;
    while (start < text.length()) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline + 1;
      String line = text.substring(start, end);
      raw.add(line);
      plain.add(
          line.substring(0, line.length() - (line.endsWith("\r\n") ? 2 : newline < 0 ? 0 : 1)));
      start = end;
    }
  }

  String ending(int index) {
    return raw.get(index).substring(plain.get(index).length());
  }

  /** A line as a part of a test has it. */
  String withNewline(int index) {
    return ending(index).isEmpty() ? plain.get(index) : plain.get(index) + "\n";
  }

  /** Replaces some raw lines. Returns null if the other lines would not keep their bytes. */
  byte @Nullable [] replacing(Map<Integer, String> changes) {
    return Arrays.equals(encode(Map.of()), bytes) ? encode(changes) : null;
  }

  private byte[] encode(Map<Integer, String> changes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < raw.size(); i++) {
      text.append(changes.getOrDefault(i, raw.get(i)));
    }
    return ByteOrderMark.of(bytes).encode(text.toString());
  }
}
