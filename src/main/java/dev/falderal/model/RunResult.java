package dev.falderal.model;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run, its outcome and its verdict.
 *
 * @param firstTry the other outcome that it had while it overlapped with other runs, if it did
 */
public record RunResult(
    TestRun run, Verdict verdict, Outcome outcome, Duration duration, @Nullable Outcome firstTry) {
  public Test test() {
    return run.test();
  }

  public Implementation implementation() {
    return run.implementation();
  }

  public String expected() {
    return test().expectation().describe();
  }

  public String actual() {
    return outcome.describe(test().expectation());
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
    Verdict otherwise = verdict.isMismatch() ? mismatch(outcome) : Verdict.PASS;
    return new RunResult(run, listed ? whenListed : otherwise, outcome, duration, firstTry);
  }

  public RunResult withFirstTry(@Nullable Outcome first) {
    return new RunResult(run, verdict, outcome, duration, first);
  }

  /** Such as "awk, sh". */
  public static String implementationNames(List<RunResult> results) {
    return results.stream().map(it -> it.implementation().name()).collect(Collectors.joining(", "));
  }

  /** The verdict on an outcome that did not meet its expectation. */
  public static Verdict mismatch(Outcome outcome) {
    return switch (outcome.kind()) {
      case OUTPUT, ERROR -> Verdict.FAIL;
      case TIMEOUT -> Verdict.TIMEOUT;
      case ABORTED -> Verdict.ERROR;
    };
  }
}
