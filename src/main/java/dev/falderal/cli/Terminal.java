package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.text.Texts;

/** Which standard streams are a terminal, and its width, as the launcher script found. */
record Terminal(boolean isOnStdin, boolean isOnStdout, boolean isOnStderr, int columns) {
  private static final int USUAL_COLUMNS = 80;

  static Terminal detect() {
    // Such as "in out err 24 80", ending with the rows and the columns.
    String found = System.getProperty("falderal.terminal", "");
    int columns =
        found.isEmpty() ? 0 : Texts.wholeNumber(found.substring(found.lastIndexOf(' ') + 1));
    return new Terminal(
        found.contains("in"),
        found.contains("out"),
        found.contains("err"),
        columns > 0 ? columns : USUAL_COLUMNS);
  }

  boolean wantsColor() {
    return isOnStdout && !isDumb() && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
  }

  boolean canAsk() {
    return isOnStdin && isOnStdout;
  }

  boolean canShowProgress() {
    return isOnStderr && !isDumb();
  }

  private static boolean isDumb() {
    return "dumb".equals(System.getenv("TERM"));
  }
}
