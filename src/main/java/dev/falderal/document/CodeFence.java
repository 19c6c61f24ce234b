package dev.falderal.document;

import dev.falderal.text.SpellChecker;
import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced code block, by its first and last lines. An unclosed one ends past the last line. */
public record CodeFence(int open, int close, int indent, String marker, String tag) {
  private static final String TAG = "falderal";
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

  /**
   * Whether this is a fence of tests. If every line is indented, they are read as indented blocks.
   */
  boolean holdsTests(TextLines lines) {
    return tag.equalsIgnoreCase(TAG)
        && lines.range(open + 1, close - 1).stream()
            .anyMatch(line -> !line.isBlank() && !line.startsWith(BlockScanner.INDENT));
  }

  /** Whether a line, without its indentation, is the opening of a fence of tests. */
  static boolean opensTests(String line) {
    int length = fenceLength(line, 0);
    return length >= 3 && line.substring(length).strip().equalsIgnoreCase(TAG);
  }

  /** Whether it is such an opening inside a block quote. */
  static boolean opensQuotedTests(String line) {
    return line.startsWith(">") && opensTests(line.replaceFirst("[> ]++", ""));
  }

  boolean hasMisspeltTag() {
    return !tag.equalsIgnoreCase(TAG) && SpellChecker.isTypoOf(tag, TAG);
  }

  /** The line of a test fence that is hidden because this fence was left open, or 0. */
  int swallowedTests(TextLines lines) {
    for (int number = open + 1; number < close; number++) {
      String line = lines.get(number).strip();
      // A longer fence around a shorter one is a quoted example, not a mistake.
      if (opensTests(line) && (line.startsWith(marker) || close > lines.count())) {
        return number;
      }
    }
    return 0;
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

  private static int fenceLength(String line, int start) {
    int end = start;
    if (line.startsWith("`", start) || line.startsWith("~", start)) {
      while (end < line.length() && line.charAt(end) == line.charAt(start)) {
        end++;
      }
    }
    return end - start;
  }

  private static int spaces(String line, int most) {
    int count = 0;
    while (count < most && line.startsWith(" ", count)) {
      count++;
    }
    return count;
  }
}
