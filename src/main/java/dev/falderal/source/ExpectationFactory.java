package dev.falderal.source;

import dev.falderal.compare.TextComparison;
import dev.falderal.compare.TextPattern;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.SourcePragma;
import dev.falderal.text.Texts;
import org.jspecify.annotations.Nullable;

/** Makes the expectations of a source pragma's tests, under the pragmas that were in force. */
final class ExpectationFactory {
  private ExpectationFactory() {}

  /** Whether the test must fail is decided by the kind, or else the status, or else an error. */
  static Expectation of(
      SourcePragma pragma,
      Location test,
      FileClauses.@Nullable Kind kind,
      @Nullable String output,
      @Nullable String error,
      @Nullable Integer status)
      throws InvalidSuiteException {
    boolean seemsToSucceed = status != null ? status == 0 : error == null;
    boolean succeeds = kind != null ? kind == FileClauses.Kind.SUCCESS : seemsToSucceed;
    if (status != null && succeeds != (status == 0)) {
      throw new InvalidSuiteException(
          test,
          "this test expects status %s, but %s says that it %s"
              .formatted(status, pragma.location(), succeeds ? "succeeds" : "fails"));
    }
    PatternSyntax syntax = pragma.rules().patterns();
    boolean patterns = syntax.occursIn(output) || syntax.occursIn(error);
    try {
      if (patterns) {
        Texts.lines(output + "\n" + error).forEach(line -> TextPattern.of(line, syntax));
      }
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(
          test, "bad pattern in this test's expectation: " + e.getMessage());
    }
    return Expectation.of(succeeds, output, error, status, patterns, pragma.rules());
  }

  /**
   * An empty error file or error part means that standard error must be empty. As an ordinary
   * expected error, an empty text would be a part of any error.
   */
  static Expectation requiringSilenceIfErrorIsEmpty(Expectation expected) {
    if (expected.error() == null || !Texts.normalise(expected.error()).isEmpty()) {
      return expected;
    }
    ComparisonRules rules = expected.rules().with(Flag.STDERR_ONLY, true);
    return expected.with(
        expected.output(),
        expected.error(),
        rules.error().acceptsAPart() ? rules.withError(TextComparison.WHOLE) : rules);
  }
}
