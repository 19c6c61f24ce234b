package dev.falderal.source;

import dev.falderal.io.ByteOrderMark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file of cases. A lone CR ends one only in a file that has no other line ends, so
 * that a body may hold one.
 */
final class CaseLines {
  private static final String MARK = "\uFEFF";

  final byte[] bytes;

  /** Each line with its ending. */
  final List<String> raw = new ArrayList<>();

  /**
   * Each line as clauses see it: without its ending, or the byte-order mark of a file that was
   * joined on.
   */
  final List<String> plain = new ArrayList<>();

  private final String lineEnd;

  CaseLines(byte[] bytes) {
    this.bytes = bytes;
    String text = ByteOrderMark.text(bytes);
    int lineFeed = text.indexOf('\n');
    lineEnd = (lineFeed < 0 || lineFeed == text.length() - 1) && text.contains("\r") ? "\r" : "\n";
    int start = 0;
    while (start < text.length()) {
      int found = text.indexOf(lineEnd, start);
      int end = found < 0 ? text.length() : found + (text.startsWith("\r\n", found) ? 2 : 1);
      raw.add(text.substring(start, end));
      String content = content(raw.size() - 1);
      plain.add(content.startsWith(MARK) ? content.substring(1) : content);
      start = end;
    }
  }

  String ending(int index) {
    String line = raw.get(index);
    return line.endsWith("\r\n")
        ? "\r\n"
        : line.endsWith("\n") ? "\n" : line.endsWith(lineEnd) ? lineEnd : "";
  }

  String content(int index) {
    return raw.get(index).substring(0, raw.get(index).length() - ending(index).length());
  }

  /** A line as a part of a test has it. A byte-order mark before other text may be meant. */
  String withNewline(int index) {
    return (plain.get(index).isEmpty() ? "" : content(index))
        + (ending(index).isEmpty() ? "" : "\n");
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
