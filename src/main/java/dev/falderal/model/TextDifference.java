package dev.falderal.model;

/** Two texts that did not compare equal, in the form to show them in, and any explanation. */
public record TextDifference(String detail, String expected, String actual, Kind kind) {
  /** What the two texts are. */
  public enum Kind {
    AS_WRITTEN,
    NORMALISED,
    /** As written, because the normaliser failed. They might have matched if it had worked. */
    NORMALISER_FAILED
  }

  public TextDifference(String detail, String expected, String actual) {
    this(detail, expected, actual, Kind.AS_WRITTEN);
  }

  /** Such as "output", or "normalised output" if these are not the texts as they were written. */
  public String name(String stream) {
    return kind == Kind.NORMALISED ? "normalised " + stream : stream;
  }
}
