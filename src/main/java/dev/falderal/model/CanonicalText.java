package dev.falderal.model;

/**
 * A text in the form in which a {@link Comparison} sees it. Two outputs agree if these are equal.
 *
 * @param problem why the text has no such form and was left as it is, or nothing
 */
public record CanonicalText(String text, String problem) {
  public static CanonicalText of(String text) {
    return new CanonicalText(text, "");
  }

  public boolean hasProblem() {
    return !problem.isEmpty();
  }
}
