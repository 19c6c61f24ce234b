package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/**
 * How a test's expectation is compared with an outcome.
 *
 * @param errorStatus the only exit status that meets an expected error, or null for any
 * @param emptyStderr whether standard error must be empty unless a text is expected there
 */
public record ComparisonRules(
    Comparison output, Comparison error, @Nullable Integer errorStatus, boolean emptyStderr) {
  public static final ComparisonRules DEFAULT =
      new ComparisonRules(Comparison.of(Mode.TEXT), Comparison.of(Mode.SUBSTRING), null, false);
  public static final ComparisonRules EXACT_ERRORS = DEFAULT.withError(Comparison.of(Mode.TEXT));

  /** A way to compare two texts. */
  public enum Mode {
    TEXT,
    SUBSTRING,
    BYTES,
    JSON,
    NORMALISED
  }

  /** A mode, and for {@link Mode#NORMALISED} the command that both texts go through. */
  public record Comparison(Mode mode, @Nullable HelperCommand normaliser) {
    public static Comparison of(Mode mode) {
      return new Comparison(mode, null);
    }
  }

  public boolean comparesBytes() {
    return output.mode() == Mode.BYTES;
  }

  public ComparisonRules withOutput(Comparison other) {
    return new ComparisonRules(other, error, errorStatus, emptyStderr);
  }

  public ComparisonRules withError(Comparison other) {
    return new ComparisonRules(output, other, errorStatus, emptyStderr);
  }

  public ComparisonRules withErrorStatus(@Nullable Integer status) {
    return new ComparisonRules(output, error, status, emptyStderr);
  }

  public ComparisonRules withEmptyStderr(boolean required) {
    return new ComparisonRules(output, error, errorStatus, required);
  }
}
