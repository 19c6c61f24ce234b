package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** How a run should end. A null text is not checked. Patterns are regexes in double braces. */
public record Expectation(
    boolean succeeds,
    @Nullable String output,
    @Nullable String error,
    boolean patterns,
    ComparisonRules rules) {

  /** What a scenario expects. */
  public static final Expectation SUCCESS =
      new Expectation(true, null, null, false, ComparisonRules.DEFAULT);

  public boolean hasBothStreams() {
    return output != null && error != null;
  }

  /** The output of a success, or the error of a failure. */
  public String text() {
    return requireNonNullElse(succeeds ? output : error, "");
  }

  /** The expectation as reports print it, in the same form as {@link Outcome#describe}. */
  public String describe() {
    if (output != null && error != null) {
      return Outcome.describeBoth(succeeds, output, error);
    }
    return output != null
        ? "output:\n" + output
        : error != null ? "error:\n" + error : "exit status 0";
  }
}
