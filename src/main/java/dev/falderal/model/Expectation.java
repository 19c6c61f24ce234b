package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** How a run should end. What is null is not checked. Patterns are regexes in double braces. */
public record Expectation(
    Kind kind,
    @Nullable String output,
    @Nullable String error,
    @Nullable Integer status,
    boolean patterns,
    ComparisonRules rules) {

  /** The kind of outcome that is expected. */
  public enum Kind {
    SUCCESS,
    FAILURE,
    /** Whatever the other implementations give. */
    AGREEMENT,
    /** Nothing meets it, until {@code --update} writes the expectation's file. */
    MISSING
  }

  public static Expectation bare(Kind kind, ComparisonRules rules) {
    return new Expectation(kind, null, null, null, false, rules);
  }

  /** A failure with no status of its own gets the one that the rules ask of all errors. */
  public static Expectation of(
      boolean succeeds,
      @Nullable String output,
      @Nullable String error,
      @Nullable Integer status,
      boolean patterns,
      ComparisonRules rules) {
    return new Expectation(
        succeeds ? Kind.SUCCESS : Kind.FAILURE,
        output,
        error,
        succeeds ? null : status != null ? status : rules.errorStatus(),
        patterns,
        rules);
  }

  public boolean succeeds() {
    return kind != Kind.FAILURE;
  }

  /** Whether the two are written alike. Their rules may differ, by the lines that those name. */
  public boolean readsAs(Expectation other) {
    return equals(
        new Expectation(
            other.kind, other.output, other.error, other.status, other.patterns, rules));
  }

  public boolean hasBothStreams() {
    return output != null && error != null;
  }

  /** Whether it is about a stream other than the output of a success or the error of a failure. */
  public boolean checksOtherStream() {
    return (succeeds() ? error : output) != null;
  }

  /** The output of a success, or the error of a failure. */
  public String text() {
    return requireNonNullElse(succeeds() ? output : error, "");
  }

  /** The expectation as reports print it, in the same form as {@link Outcome#describe}. */
  public String describe() {
    String texts =
        switch (kind) {
          case AGREEMENT -> "the outcome of the other implementations";
          case MISSING -> "nothing yet";
          case SUCCESS, FAILURE ->
              checksOtherStream()
                  ? Outcome.describeBoth(succeeds(), describe(output), describe(error))
                  : output != null
                      ? "output:\n" + output
                      : error != null
                          ? "error:\n" + error
                          : succeeds() ? "exit status 0" : "any error";
        };
    return status == null ? texts : texts + "\nwith exit status " + status;
  }

  private static String describe(@Nullable String text) {
    return requireNonNullElse(text, "(anything)");
  }
}
