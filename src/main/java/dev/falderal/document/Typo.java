package dev.falderal.document;

/** A typing mistake that we tolerate and the Python tool does not. */
record Typo(Kind kind, int line) {
  enum Kind {
    BLANK_LINE("this line holds only whitespace, and was read as blank", "make it empty"),
    TRIMMED_INTRODUCER(
        "this introducer has lost its trailing space, and was read with one", "put the space back"),
    TAB("this block is indented with a tab, which was read as four spaces", "use four spaces"),
    LETTER_CASE(
        "this pragma's keywords are in another letter case, and were read as meant",
        "match their case"),
    ADJACENT_PRAGMAS(
        "this pragma touches the one before it, and was read apart from it",
        "put an empty line between them");

    final String message;

    Kind(String what, String fix) {
      this.message = what + "; the Python falderal reads it differently, so " + fix;
    }
  }
}
