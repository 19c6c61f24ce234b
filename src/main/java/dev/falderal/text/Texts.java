package dev.falderal.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Normalises, shortens and escapes users' text. */
public final class Texts {
  /** The most of one text that a report prints. */
  public static final int REPORT_LIMIT = 64 * 1024;

  private Texts() {}

  /** Turns CRLF into LF and drops leading and trailing newlines, as comparison requires. */
  public static String normalise(String text) {
    return strip(text.replace("\r\n", "\n"), "\n\r");
  }

  public static String withoutOuterLineFeeds(String text) {
    return strip(text, "\n");
  }

  private static String strip(String text, String characters) {
    int start = 0;
    int end = text.length();
    while (start < end && characters.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The lines of a text, of which an empty text has one. Only LF ends a line. */
  public static List<String> lines(String text) {
    return List.of(text.split("\n", -1));
  }

  public static String abridge(String text) {
    return abridge(text, REPORT_LIMIT);
  }

  /** Keeps the start and the end of a long text, and says how much is missing between them. */
  public static String abridge(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int head = boundary(text, limit / 2);
    int tail = boundary(text, text.length() - limit / 4);
    String gap = "\n[... abridged: " + (tail - head) + " characters left out ...]\n";
    return text.substring(0, head) + gap + text.substring(tail);
  }

  /** The start of a text on one line, for a title or a message. */
  public static String oneLine(String text, int limit) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length() && line.length() <= limit; i++) {
      char c = text.charAt(i);
      if (!Character.isWhitespace(c)) {
        line.append(c);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return visible(cut(line.toString().strip(), limit));
  }

  /** The first {@code limit} characters of a text, with dots if there were more. */
  public static String cut(String text, int limit) {
    return text.length() <= limit ? text : text.substring(0, boundary(text, limit)) + "...";
  }

  /** Escapes the characters that could control a terminal or break a file. Tabs and LF stay. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (c == '\n' || c == '\t' || !isUnprintable(c)) {
                shown.appendCodePoint(c);
              } else {
                shown.append(escape(c));
              }
            });
    return shown.toString();
  }

  /** A character as a programmer would write it in a string. */
  private static String escape(int c) {
    if (Utf8.isInvalidByte(c)) {
      return "\\x" + Integer.toHexString(c & 0xff);
    }
    String hex = Integer.toHexString(c);
    return c == '\r' ? "\\r" : c < 0x100 ? (c < 0x10 ? "\\x0" : "\\x") + hex : "\\u{" + hex + "}";
  }

  private static boolean isUnprintable(int c) {
    int type = Character.getType(c);
    boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || reordersText
        || c == 0xfffe
        || c == 0xffff;
  }

  /** The whole number that a text spells, or -1. */
  public static int wholeNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** A constant's name as reports and options spell it, such as "known-failure". */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One word that a shell reads back as {@code text}. */
  public static String shellWord(String text) {
    // To zsh, a word such as =ls is the path of that program.
    return text.matches("(?!=)[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  public static String shellWords(List<String> words) {
    return words.stream().map(Texts::shellWord).collect(Collectors.joining(" "));
  }

  /** Such as "1 test" and "2 tests". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static int boundary(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
  }
}
