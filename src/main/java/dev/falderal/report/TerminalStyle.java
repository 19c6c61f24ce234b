package dev.falderal.report;

import dev.falderal.text.Texts;

/** Colour, width, and the commands that the report suggests. */
public record TerminalStyle(boolean colored, int columns, RerunCommands rerun) {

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
  }

  /** Colours a text, after escaping any control characters in it. */
  String paint(Color color, String text) {
    String safe = Texts.visible(text);
    return colored && color != Color.PLAIN && !text.isEmpty()
        ? "\033[" + color.code + "m" + safe + "\033[0m"
        : safe;
  }
}
