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
 * What came of a run. Its {@link #verdict} follows from that, and from whether it is known to fail.
 *
 * @param mismatch why it did not meet its expectation, if it did not
 * @param isKnown whether the run is listed as a known failure
 * @param firstTry the outcome under {@code -j}, if a second try alone had a different one
 */
public record RunResult(
    TestRun run,
    Outcome outcome,
    @Nullable Mismatch mismatch,
    boolean isKnown,
    Duration duration,
    @Nullable Outcome firstTry) {

  public static RunResult judged(
      TestRun run, Outcome outcome, @Nullable Mismatch mismatch, Duration duration) {
    return new RunResult(run, outcome, mismatch, false, duration, null);
  }

  public static RunResult skipped(TestRun run) {
    return judged(run, Outcome.NONE, null, Duration.ZERO);
  }

  public Verdict verdict() {
    if (run.isSkipped()) {
      return Verdict.SKIPPED;
    } else if (mismatch == null) {
      return isKnown ? Verdict.UNEXPECTED_PASS : Verdict.PASS;
    } else if (isKnown) {
      return Verdict.KNOWN_FAILURE;
    }
    return switch (outcome.kind()) {
      case OUTPUT, ERROR -> Verdict.FAIL;
      case TIMEOUT -> Verdict.TIMEOUT;
      case ABORTED -> Verdict.ERROR;
    };
  }

  /** Whether a whole round would give the same result, so it may replace an earlier failure. */
  public boolean isConclusive() {
    return !run.isSkipped() && !outcome.flaws().contains(Outcome.Flaw.AGREED_WITH_ONLY_SOME);
  }

  /** Whether the run was made and did not meet its expectation, known to or not. */
  public boolean isMismatch() {
    return mismatch != null;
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
      return verdict().word();
    }
    String signal = outcome.signal().map(it -> ", which usually means signal " + it).orElse("");
    String status =
        outcome.status() == null || test().needsAgreement()
            ? ""
            : " (exit status " + outcome.status() + signal + ")";
    String own = hasOwnExpectation() ? ", by this implementation's own expectation" : "";
    String detail = mismatch.detail().isEmpty() ? "" : ": " + mismatch.detail();
    return Texts.oneLine(mismatch.summary() + status + own + detail, 500);
  }

  /** Whether the command succeeded, by the rules of its test. */
  public boolean countsAsSuccess() {
    return expectation().rules().countsAsSuccess(outcome);
  }

  /** The output of what counts as a success, or else the error. */
  public String text() {
    return countsAsSuccess() ? outcome.output() : outcome.text();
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
    return isMismatch() == other.isMismatch()
        && (!isMismatch()
            || (outcome.isFinished()
                ? actual().equals(other.actual())
                : outcome.kind() == other.outcome.kind()));
  }

  /** A listed run counts as known only if it is conclusive, and has an expectation to miss. */
  public RunResult known(boolean isListed) {
    boolean counts = isListed && isConclusive() && !lacksExpectation();
    return new RunResult(run, outcome, mismatch, counts, duration, firstTry);
  }

  public boolean lacksExpectation() {
    return isMismatch() && expectation() instanceof Expectation.Missing;
  }

  public RunResult withTest(Test other) {
    return new RunResult(run.withTest(other), outcome, mismatch, isKnown, duration, firstTry);
  }

  public RunResult withFirstTry(@Nullable Outcome first) {
    return new RunResult(run, outcome, mismatch, isKnown, duration, first);
  }

  /** Such as "awk, sh". */
  public static String implementationNames(List<RunResult> results) {
    return results.stream().map(it -> it.implementation().name()).collect(Collectors.joining(", "));
  }

  /** Describes the exit status, if it suggests a crash and the test does not name that status. */
  public Optional<String> unexpectedCrash() {
    return outcome
        .crashDescription()
        .filter(it -> !Objects.equals(outcome.status(), expectation().status()));
  }
}
