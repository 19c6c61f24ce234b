package dev.falderal.run;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes one run and gives the verdict on it. Any number of threads may share one. */
public final class TestExecutor {
  /** After this many characters of failing output, more is abridged, to bound the memory. */
  private static final long MAX_KEPT_CHARACTERS = 32 << 20;

  private static final int ABRIDGED_LENGTH = 1024;

  private final ImplementationRunner runner;

  private final Predicate<TestRun> isKnownFailure;
  private final AtomicLong kept = new AtomicLong();

  public TestExecutor(ImplementationRunner runner, Predicate<TestRun> isKnownFailure) {
    this.runner = runner;

    this.isKnownFailure = isKnownFailure;
  }

  /** The result keeps the implementation's output only if the run failed. */
  public RunResult execute(TestRun run) {
    if (run.gateClosed()) {
      return new RunResult(run, Verdict.SKIPPED, Outcome.NONE, Duration.ZERO, null);
    }
    long start = System.nanoTime();
    Outcome outcome = runner.execute(run);
    Duration duration = Duration.ofNanos(System.nanoTime() - start);
    if (outcome.kind() != Outcome.Kind.OUTPUT) {
      UnaryOperator<String> map = run.test().origin().mapLineNumbers();
      outcome =
          outcome.withTexts(
              map.apply(outcome.stdout().exact()), map.apply(outcome.stderr().exact()));
    }
    Expectation expected = run.test().expectation();
    RunResult result =
        OutcomeJudge.accepts(expected, outcome)
            ? new RunResult(run, Verdict.PASS, withoutTexts(outcome, expected), duration, null)
            : new RunResult(run, RunResult.mismatch(outcome), keep(outcome), duration, null);
    return isKnownFailure.test(run) ? result.known(true) : result;
  }

  private static Outcome withoutTexts(Outcome outcome, Expectation expected) {
    Outcome empty = outcome.withTexts("", "");
    return OutcomeJudge.dropsInvalidBytes(expected, outcome)
        ? empty.with(Outcome.Flaw.INVALID_UTF8_DROPPED)
        : empty;
  }

  private Outcome keep(Outcome outcome) {
    int size = outcome.stdout().exact().length() + outcome.stderr().exact().length();
    if (kept.addAndGet(size) <= MAX_KEPT_CHARACTERS) {
      return outcome;
    }
    kept.addAndGet(-size);
    return outcome.abridged(ABRIDGED_LENGTH);
  }
}
