package dev.falderal.model;

/** Two texts that did not compare equal, in the form to show them in, and any explanation. */
public record TextDifference(String detail, String expected, String actual, boolean isNormalised) {
  public TextDifference(String detail, String expected, String actual) {
    this(detail, expected, actual, false);
  }

  /** Such as "output", or "normalised output" if these are not the texts as they were written. */
  public String name(String stream) {
    return isNormalised ? "normalised " + stream : stream;
  }
}
