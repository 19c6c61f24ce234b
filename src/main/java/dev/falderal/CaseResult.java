package dev.falderal;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.RunResult;
import java.time.Duration;

/** What came of a {@link Case}. */
public final class CaseResult {
  /** The judgement on a case. */
  public enum Verdict {
    /** The outcome met the expectation. */
    PASS,
    /** The outcome did not meet the expectation. */
    FAIL,
    /** The run passed its time limit. */
    TIMEOUT,
    /** The implementation crashed or could not be run. */
    ERROR,
    /** The test is skipped, or the implementation's gate is closed. */
    SKIPPED,
    /** It did not pass, and is listed as a known failure. */
    KNOWN_FAILURE,
    /** It passed, and is listed as a known failure. */
    UNEXPECTED_PASS
  }

  private final RunResult result;

  CaseResult(RunResult result) {
    this.result = result;
  }

  /** {@return the case that was run} */
  public Case testCase() {
    return new Case(result.run());
  }

  /** {@return the verdict} */
  public Verdict verdict() {
    return Verdict.valueOf(result.verdict().name());
  }

  /** {@return whether this would make the command's exit status 1} */
  public boolean isFailure() {
    return result.verdict().isFailure();
  }

  /** {@return the expectation, after a line that says {@code output:} or {@code error:}} */
  public String expected() {
    return result.expected();
  }

  /** {@return the outcome in the same form if it did not meet the expectation, or else nothing} */
  public String actual() {
    return result.isMismatch() ? result.actual() : "";
  }

  /** {@return why the case was skipped or did not pass, on one line, or else nothing} */
  public String reason() {
    return result.mismatch() != null
        ? result.headline()
        : requireNonNullElse(result.run().skipReason(), "");
  }

  /** {@return how long the run took} */
  public Duration duration() {
    return result.duration();
  }

  @Override
  public String toString() {
    return testCase() + ": " + result.verdict().word();
  }
}
