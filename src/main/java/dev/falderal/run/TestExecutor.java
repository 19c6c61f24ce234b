package dev.falderal.run;

import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** Makes one run and gives the verdict on it. Any number of threads may share one. */
public final class TestExecutor {
  /** How many characters of failing output are kept whole, so that many floods fit in memory. */
  private static final long MAX_KEPT_CHARACTERS = 32 << 20;

  private static final int ABRIDGED_LENGTH = 1024;

  private final ImplementationRunner executor;
  private final Comparison comparison;
  private final Predicate<TestRun> isKnownFailure;
  private final AtomicLong kept = new AtomicLong();

  public TestExecutor(
      ImplementationRunner executor, Comparison comparison, Predicate<TestRun> isKnownFailure) {
    this.executor = executor;
    this.comparison = comparison;
    this.isKnownFailure = isKnownFailure;
  }

  /** The result, which keeps what the implementation printed only if that was wrong. */
  public RunResult execute(TestRun run) {
    if (run.gateClosed()) {
      return new RunResult(run, Verdict.SKIPPED, Outcome.NONE, Duration.ZERO);
    }
    long start = System.nanoTime();
    Outcome outcome = executor.execute(run);
    Duration duration = Duration.ofNanos(System.nanoTime() - start);
    if (run.test().isScenario() && outcome.kind() != Outcome.Kind.OUTPUT) {
      outcome = LineNumberMapper.restore(outcome, run.test().origin());
    }
    RunResult result =
        comparison.accepts(run.test().expectation(), outcome)
            ? new RunResult(run, Verdict.PASS, outcome.withTexts("", ""), duration)
            : new RunResult(run, RunResult.mismatch(outcome), keep(outcome), duration);
    return isKnownFailure.test(run) ? result.known(true) : result;
  }

  private Outcome keep(Outcome outcome) {
    int size = outcome.output().length() + outcome.error().length();
    if (kept.addAndGet(size) <= MAX_KEPT_CHARACTERS) {
      return outcome;
    }
    kept.addAndGet(-size);
    return outcome.abridged(ABRIDGED_LENGTH);
  }
}
