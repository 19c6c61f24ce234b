package dev.falderal.markdown;

import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced code block, by its first and last lines. An unclosed one ends past the last line. */
public record CodeFence(int open, int close, int indent, String marker, String tag) {
  private static final Pattern LIST_MARKERS =
      Pattern.compile("(?:(?:[-*+]|\\d{1,9}[.)]) {1,4}){1,9}+");

  public static List<CodeFence> findAll(TextLines lines) {
    List<CodeFence> fences = new ArrayList<>();
    for (int open = 1; open <= lines.count(); open++) {
      String line = lines.get(open);
      int indent = indentOfOpening(line);
      int length = fenceLength(line, indent);
      if (length >= 3 && (line.charAt(indent) == '~' || line.indexOf('`', indent + length) < 0)) {
        String marker = line.substring(indent, indent + length);
        int close = open + 1;
        while (close <= lines.count() && !closes(lines.get(close), marker, indent)) {
          close++;
        }
        String tag = line.substring(indent + length).strip().split("\\s", 2)[0];
        fences.add(new CodeFence(open, close, indent, marker, tag));
        open = close;
      }
    }
    return fences;
  }

  /** A line of this fence's content, without the fence's own indentation. */
  public String unindent(String line) {
    return line.substring(spaces(line, indent));
  }

  private static int indentOfOpening(String line) {
    int indent = spaces(line, 3);
    // A fence may open on the first line of a list item.
    if (line.contains("```") || line.contains("~~~")) {
      Matcher item = LIST_MARKERS.matcher(line).region(indent, line.length());
      return item.lookingAt() ? item.end() : indent;
    }
    return indent;
  }

  private static boolean closes(String line, String marker, int openingIndent) {
    int indent = spaces(line, openingIndent + 3);
    return line.startsWith(marker, indent)
        && line.substring(indent + fenceLength(line, indent)).isBlank();
  }

  /** The number of backquotes or tildes at an index. */
  public static int fenceLength(String line, int start) {
    int end = start;
    if (line.startsWith("`", start) || line.startsWith("~", start)) {
      while (end < line.length() && line.charAt(end) == line.charAt(start)) {
        end++;
      }
    }
    return end - start;
  }

  /** The number of spaces that a line starts with, up to a limit. */
  public static int spaces(String line, int most) {
    int count = 0;
    while (count < most && line.startsWith(" ", count)) {
      count++;
    }
    return count;
  }
}
