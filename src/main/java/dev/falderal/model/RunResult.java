package dev.falderal.model;

import dev.falderal.text.TempFileNames;
import dev.falderal.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run, its outcome and its verdict.
 *
 * @param mismatch why it did not meet its expectation, if it did not
 * @param firstTry the outcome under {@code -j}, if a second try alone had a different one
 */
public record RunResult(
    TestRun run,
    Verdict verdict,
    Outcome outcome,
    @Nullable Mismatch mismatch,
    Duration duration,
    @Nullable Outcome firstTry) {
  public static RunResult judged(
      TestRun run, Outcome outcome, @Nullable Mismatch mismatch, Duration duration) {
    return new RunResult(
        run, mismatch == null ? Verdict.PASS : failing(outcome), outcome, mismatch, duration, null);
  }

  public static RunResult skipped(TestRun run) {
    return new RunResult(run, Verdict.SKIPPED, Outcome.NONE, null, Duration.ZERO, null);
  }

  public Test test() {
    return run.test();
  }

  public Implementation implementation() {
    return run.implementation();
  }

  public Expectation expectation() {
    return run.expectation();
  }

  /** Whether some of the expectation is for this implementation alone. */
  public boolean hasOwnExpectation() {
    return run.content().hasOwnExpectation();
  }

  /** What went wrong, on one line, or else the verdict. */
  public String headline() {
    if (mismatch == null) {
      return verdict.word();
    }
    String signal = outcome.signal().map(it -> ", which usually means signal " + it).orElse("");
    String status =
        outcome.status() == null || test().needsAgreement()
            ? ""
            : " (exit status " + outcome.status() + signal + ")";
    String own = hasOwnExpectation() ? ", by this implementation's own expectation" : "";
    return Texts.oneLine(
        mismatch.summary()
            + status
            + own
            + (mismatch.detail().isEmpty() ? "" : ": " + mismatch.detail()),
        500);
  }

  /** The error, without the names of files that differ from test to test. */
  public String errorWithoutFileNames() {
    return TempFileNames.removedFrom(outcome.text()).replace(test().location().file(), "");
  }

  public String expected() {
    return expectation().describe();
  }

  public String actual() {
    return outcome.describe(expectation());
  }

  /** Whether both met the expectation, or both missed it with the same text. */
  public boolean agreesWith(RunResult other) {
    return verdict.isMismatch() == other.verdict.isMismatch()
        && (!verdict.isMismatch()
            || (outcome.kind() == other.outcome.kind()
                && (!outcome.isFinished() || actual().equals(other.actual()))));
  }

  /** This result as it reads when the run is, or is not, listed as a known failure. */
  public RunResult known(boolean listed) {
    if (verdict == Verdict.SKIPPED) {
      return this;
    }
    Verdict whenListed = verdict.isMismatch() ? Verdict.KNOWN_FAILURE : Verdict.UNEXPECTED_PASS;
    Verdict otherwise = verdict.isMismatch() ? failing(outcome) : Verdict.PASS;
    return new RunResult(
        run, listed ? whenListed : otherwise, outcome, mismatch, duration, firstTry);
  }

  public RunResult withTest(Test other) {
    return new RunResult(run.withTest(other), verdict, outcome, mismatch, duration, firstTry);
  }

  public RunResult withFirstTry(@Nullable Outcome first) {
    return new RunResult(run, verdict, outcome, mismatch, duration, first);
  }

  /** Such as "awk, sh". */
  public static String implementationNames(List<RunResult> results) {
    return results.stream().map(it -> it.implementation().name()).collect(Collectors.joining(", "));
  }

  /** The verdict on an outcome that did not meet its expectation. */
  private static Verdict failing(Outcome outcome) {
    return switch (outcome.kind()) {
      case OUTPUT, ERROR -> Verdict.FAIL;
      case TIMEOUT -> Verdict.TIMEOUT;
      case ABORTED -> Verdict.ERROR;
    };
  }

  /** Describes the exit status, if it suggests a crash and the test does not name that status. */
  public Optional<String> unexpectedCrash() {
    return outcome
        .crashDescription()
        .filter(it -> !Objects.equals(outcome.status(), expectation().status()));
  }
}
