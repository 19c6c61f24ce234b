package dev.falderal.run;

import dev.falderal.exec.Executor;
import dev.falderal.model.Outcome;
import dev.falderal.model.Result;
import dev.falderal.model.Run;
import dev.falderal.model.Verdict;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** Makes one run and gives the verdict on it. Any number of threads may share one. */
public final class Examiner {
  /** How many characters of failing output are kept whole, so that many floods fit in memory. */
  private static final long KEPT_WHOLE = 32 << 20;

  private static final int KEPT_THEREAFTER = 1024;

  private final Executor executor;
  private final Comparison comparison;
  private final Predicate<Run> isKnownFailure;
  private final AtomicLong kept = new AtomicLong();

  public Examiner(Executor executor, Comparison comparison, Predicate<Run> isKnownFailure) {
    this.executor = executor;
    this.comparison = comparison;
    this.isKnownFailure = isKnownFailure;
  }

  /** The result, which keeps what the implementation printed only if that was wrong. */
  public Result examine(Run run) {
    if (run.gateClosed()) {
      return new Result(run, Verdict.SKIPPED, Outcome.NONE, Duration.ZERO);
    }
    long start = System.nanoTime();
    Outcome outcome = executor.execute(run);
    Duration duration = Duration.ofNanos(System.nanoTime() - start);
    if (run.test().isScenario() && outcome.kind() != Outcome.Kind.OUTPUT) {
      outcome = SourceLines.restore(outcome, run.test().origin());
    }
    Result result =
        comparison.accepts(run.test().expectation(), outcome)
            ? new Result(run, Verdict.PASS, outcome.withTexts("", ""), duration)
            : new Result(run, Result.mismatch(outcome), keep(outcome), duration);
    return isKnownFailure.test(run) ? result.known(true) : result;
  }

  private Outcome keep(Outcome outcome) {
    int size = outcome.output().length() + outcome.error().length();
    if (kept.addAndGet(size) <= KEPT_WHOLE) {
      return outcome;
    }
    kept.addAndGet(-size);
    return outcome.abridged(KEPT_THEREAFTER);
  }
}
