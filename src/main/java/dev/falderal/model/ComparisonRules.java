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
