package dev.falderal.source;

/** The part of a test that a text is for. */
enum Target {
  BODY,
  INPUT,
  ARGUMENTS,
  OUTPUT,
  ERROR,
  NOTHING;

  boolean isExpectation() {
    return this == OUTPUT || this == ERROR;
  }
}
