package dev.falderal.model;

/** How a test's expected texts are compared with the actual ones. */
public record ComparisonRules(Mode output, Mode error) {
  public static final ComparisonRules DEFAULT = new ComparisonRules(Mode.TEXT, Mode.SUBSTRING);
  public static final ComparisonRules EXACT_ERRORS = new ComparisonRules(Mode.TEXT, Mode.TEXT);

  /** A way to compare two texts. */
  public enum Mode {
    TEXT,
    SUBSTRING
  }
}
