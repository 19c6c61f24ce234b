package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * How a run should end. A stream whose text is null may hold anything.
 *
 * @param succeeds whether the exit status should be 0
 * @param patterns whether {@code {{...}}} in the texts is a regular expression
 */
public record Expectation(
    boolean succeeds, @Nullable String output, @Nullable String error, boolean patterns) {

  /** What a scenario expects. */
  public static final Expectation SUCCESS = new Expectation(true, null, null, false);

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
