package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.ComparisonRules.Flag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a run should end. A text or status that is null is not checked. */
public sealed interface Expectation {
  /** The command must exit with status 0 or, where statuses are ignored, not crash. */
  record Success(
      @Nullable String output, @Nullable String error, boolean hasPatterns, ComparisonRules rules)
      implements Expectation {
    @Override
    public String describe() {
      if (error != null) {
        return Outcome.describeBoth(true, requireNonNullElse(output, "(anything)"), error);
      }
      String ending = rules.has(Flag.IGNORE_STATUS) ? "no crash" : "exit status 0";
      return output == null ? ending : "output:\n" + output;
    }
  }

  /** The command must exit with another status. */
  record Failure(
      @Nullable String output,
      @Nullable String error,
      @Nullable Integer status,
      boolean hasPatterns,
      ComparisonRules rules)
      implements Expectation {
    @Override
    public String describe() {
      String texts = error == null ? "any error" : "error:\n" + error;
      if (output != null) {
        texts = Outcome.describeBoth(false, output, requireNonNullElse(error, "(anything)"));
      }
      return status == null ? texts : texts + "\nwith exit status " + status;
    }
  }

  /** The outcome must be that of the other implementations. */
  record Agreement(ComparisonRules rules) implements Expectation {
    @Override
    public String describe() {
      return "the outcome of the other implementations";
    }
  }

  /** There is none yet, in the test or in any of these files. {@code --update} creates one. */
  record Missing(List<String> files, ComparisonRules rules) implements Expectation {
    @Override
    public String describe() {
      return "nothing yet";
    }
  }

  /** The test's files could not be read when its turn came, so it is not run. */
  record Unreadable(String problem, ComparisonRules rules) implements Expectation {
    @Override
    public String describe() {
      return "what the test's files say, which could not be read";
    }
  }

  /** If a failure names no exit status, use the one from {@code Errors exit with status N}. */
  static Expectation of(
      boolean succeeds,
      @Nullable String output,
      @Nullable String error,
      @Nullable Integer status,
      boolean hasPatterns,
      ComparisonRules rules) {
    return succeeds || rules.has(Flag.IGNORE_STATUS)
        ? new Success(output, error, hasPatterns, rules)
        : new Failure(
            output, error, status != null ? status : rules.errorStatus(), hasPatterns, rules);
  }

  /** The expectation as reports print it, in the same form as {@link Outcome#describe}. */
  String describe();

  ComparisonRules rules();

  default @Nullable String output() {
    return null;
  }

  default @Nullable String error() {
    return null;
  }

  default @Nullable Integer status() {
    return null;
  }

  /** Whether some of its text is a pattern, by the syntax that its rules name. */
  default boolean hasPatterns() {
    return false;
  }

  default PatternSyntax patterns() {
    return hasPatterns() ? rules().patterns() : PatternSyntax.NONE;
  }

  default boolean isFailure() {
    return this instanceof Failure;
  }

  /** Whether standard error can decide the verdict on a command that does not exit with 0. */
  default boolean checksErrorOfFailure() {
    return isFailure()
        || (rules().has(Flag.IGNORE_STATUS) && (error() != null || rules().has(Flag.EMPTY_STDERR)));
  }

  default boolean hasBothStreams() {
    return output() != null && error() != null;
  }

  /** Whether it has a text for the error of a success, or for the output of a failure. */
  default boolean checksOtherStream() {
    return (isFailure() ? output() : error()) != null;
  }

  /** Stdout stands in for an empty stderr, unless the test is about stdout as well. */
  default CapturedOutput errorStream(Outcome outcome) {
    return checksOtherStream() ? outcome.stderr() : rules().errorStream(outcome);
  }

  /** The output of a success, or the error of a failure. */
  default String text() {
    return requireNonNullElse(isFailure() ? error() : output(), "");
  }

  /** Whether the same outcomes meet both, under the rules of this one. */
  default boolean asksTheSameAs(Expectation other) {
    return getClass() == other.getClass()
        && hasPatterns() == other.hasPatterns()
        && Objects.equals(status(), other.status())
        && rules().output().isSame(output(), other.output())
        && rules().error().isSame(error(), other.error());
  }

  /** What an update would put in this one's place. It has the same rules, and no patterns. */
  default Expectation replacedBy(
      boolean succeeds, @Nullable String output, @Nullable String error, @Nullable Integer status) {
    return of(succeeds, output, error, status, false, rules());
  }

  /** A success or failure like this one, with other texts and rules. */
  default Expectation with(@Nullable String output, @Nullable String error, ComparisonRules rules) {
    return of(!isFailure(), output, error, status(), hasPatterns(), rules);
  }
}
