package dev.falderal.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A fenced code block.
 *
 * @param close the line of the closing fence, which is past the last line if there is none
 * @param tag the first word after the opening fence
 */
record Fence(int open, int close, int indent, String tag) {
  private static final String TAG = "falderal";

  static List<Fence> findAll(Lines lines) {
    List<Fence> fences = new ArrayList<>();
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
        fences.add(new Fence(open, close, indent, tag));
        open = close;
      }
    }
    return fences;
  }

  /** Whether this fence holds tests of its own. One whose lines are all indented never did. */
  boolean holdsTests(Lines lines) {
    return tag.equalsIgnoreCase(TAG)
        && lines.range(open + 1, close - 1).stream()
            .anyMatch(line -> !line.isBlank() && !line.startsWith(Scanner.INDENT));
  }

  /** A line of this fence's content, without the fence's own indentation. */
  String unindent(String line) {
    return line.substring(spaces(line, indent));
  }

  private static int indentOfOpening(String line) {
    int indent = spaces(line, 3);
    // A fence may open on the first line of a list item.
    for (String marker : List.of("- ", "* ", "+ ")) {
      if (line.startsWith(marker, indent)) {
        return indent + marker.length();
      }
    }
    boolean numbered = line.startsWith(". ", indent + 1) && Character.isDigit(line.charAt(indent));
    return numbered ? indent + 3 : indent;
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
