package dev.falderal.report;

import dev.falderal.io.CallersFolder;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.text.Texts;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How the report at a terminal looks.
 *
 * @param showsAll whether nothing is shortened when there are many failures
 * @param isNamed the tests whose failures are shown even if they are known
 */
public record TerminalStyle(
    boolean colored,
    int columns,
    boolean showsAll,
    RerunCommands rerun,
    Predicate<Test> isNamed,
    CallersFolder caller) {
  static final String INDENT = "  ";
  private static final String DOTS = "...";
  private static final int MIN_WIDTH = 20;

  /** The terminal's attributes, by their SGR codes. */
  enum Color {
    PLAIN("0"),
    BOLD("1"),
    FAINT("2"),
    RED("31"),
    GREEN("32"),
    YELLOW("33"),
    MARKED_RED("31;7"),
    MARKED_GREEN("32;7");

    private final String code;

    Color(String code) {
      this.code = code;
    }

    static Color of(Verdict verdict) {
      return verdict == Verdict.PASS ? GREEN : verdict.isFailure() ? RED : YELLOW;
    }
  }

  String place(Test test) {
    return caller.show(test.location()).toString();
  }

  /** Colours a text, after escaping any control characters in it. */
  String paint(Color color, String text) {
    String safe = Texts.visible(text);
    return colored && color != Color.PLAIN && !text.isEmpty()
        ? "\033[" + color.code + "m" + safe + "\033[0m"
        : safe;
  }

  /** Breaks prose between its words to fit the terminal. Programs' text is never broken. */
  String wrap(String indent, Color color, String text) {
    int width = Math.max(MIN_WIDTH, columns - indent.length());
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?<=\\S)(?=\\s|$)|\\S+")
        .matcher(Texts.visible(text))
        .results()
        .map(line -> indent + paint(color, line.group()) + "\n")
        .collect(Collectors.joining());
  }

  /** As much of a text as fits on a line after what stands before it. */
  String fit(String text, String before) {
    int room = columns - width(before);
    if (text.isEmpty() || width(text) <= room) {
      return text;
    }
    int end = 0;
    for (int left = room - DOTS.length();
        left >= width(text.codePointAt(end));
        end = text.offsetByCodePoints(end, 1)) {
      left -= width(text.codePointAt(end));
    }
    return end == 0 ? "" : text.substring(0, end) + DOTS;
  }

  static int width(String text) {
    return text.codePoints().map(TerminalStyle::width).sum();
  }

  /** The columns that a terminal usually gives a character. */
  private static int width(int c) {
    boolean wide =
        (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff);
    return Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
  }
}
