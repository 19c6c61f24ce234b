package dev.falderal.document;

import java.util.List;

/** The start of a line, which says what the line is. The manual calls it an introducer. */
enum LinePrefix {
  PRAGMA("->", Role.PRAGMA),
  BODY("| ", Role.BODY),
  INPUT("+ ", Role.INPUT),
  OUTPUT("= ", Role.OUTPUT),
  ERROR("? ", Role.ERROR),
  SHORT_INPUT("<= ", Role.INPUT),
  MEDIUM_INPUT("<== ", Role.INPUT),
  LONG_INPUT("<=== ", Role.INPUT),
  SHORT_OUTPUT("=> ", Role.OUTPUT),
  MEDIUM_OUTPUT("==> ", Role.OUTPUT),
  LONG_OUTPUT("===> ", Role.OUTPUT),
  SHORT_ERROR("?> ", Role.ERROR),
  MEDIUM_ERROR("??> ", Role.ERROR),
  LONG_ERROR("???> ", Role.ERROR),
  NONE("", Role.TEXT);

  /** What the rest of the line is. */
  enum Role {
    PRAGMA,
    BODY,
    INPUT,
    OUTPUT,
    ERROR,
    TEXT;

    boolean isExpectation() {
      return this == OUTPUT || this == ERROR;
    }
  }

  private static final List<LinePrefix> ALL = List.of(values());

  final String text;
  final Role role;

  LinePrefix(String text, Role role) {
    this.text = text;
    this.role = role;
  }

  static LinePrefix of(String line) {
    for (LinePrefix prefix : ALL) {
      if (line.startsWith(prefix.text)) {
        return prefix;
      }
    }
    return NONE;
  }

  /** The prefix of a line that may have lost its trailing space. */
  static LinePrefix ofTrimmed(String line) {
    return of(line.length() <= LONG_OUTPUT.text.length() ? line + " " : line);
  }

  /** The prefix of the same style for another role, such as {@code ??>} for {@code ==>}. */
  LinePrefix counterpart(Role wanted) {
    return ALL.stream()
        .filter(it -> it.role == wanted && it.text.length() == text.length())
        .findFirst()
        .orElse(this);
  }

  boolean isFreestyle() {
    return text.length() > 2;
  }
}
