package dev.falderal.run;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.Agreement;
import dev.falderal.compare.OutcomeJudge;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes runs and gives the verdicts on them. Any number of threads may share one. */
public final class TestExecutor {
  /** After this many characters of kept output, more is abridged, to bound the memory. */
  private static final long MAX_KEPT_CHARACTERS = 64 << 20;

  private static final int ABRIDGED_LENGTH = 1024;

  private final ImplementationRunner runner;
  private final Plan plan;
  private final boolean keepsPasses;
  private final AtomicLong kept = new AtomicLong();

  /** A result keeps the implementation's output only if it failed, or with {@code keepsPasses}. */
  public TestExecutor(ImplementationRunner runner, Plan plan, boolean keepsPasses) {
    this.runner = runner;
    this.plan = plan;
    this.keepsPasses = keepsPasses;
  }

  /** Makes one of the {@linkplain Plan#inGroups groups} of runs that are judged together. */
  public List<RunResult> execute(List<TestRun> group) {
    Test unread = group.get(0).test();
    if (group.get(0).isSkipped() && group.size() == 1) {
      return List.of(RunResult.skipped(group.get(0)));
    }
    Test test = unread.withContent(unread.content().get());
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    Map<String, Duration> durations = new HashMap<>();
    for (TestRun run : group) {
      if (!run.isSkipped()) {
        long start = System.nanoTime();
        outcomes.put(run.implementation().name(), outcome(run.withTest(test)));
        durations.put(run.implementation().name(), Duration.ofNanos(System.nanoTime() - start));
      }
    }
    Map<String, Mismatch> mismatches = judge(test, outcomes);
    List<RunResult> results = new ArrayList<>();
    for (TestRun run : group) {
      String name = run.implementation().name();
      RunResult result =
          run.isSkipped()
              ? RunResult.skipped(run)
              : result(
                  run,
                  test,
                  requireNonNull(outcomes.get(name)),
                  mismatches.get(name),
                  requireNonNull(durations.get(name)));
      results.add(plan.isKnownFailure().test(run) ? result.known(true) : result);
    }
    return results;
  }

  /** Makes one run, and does not judge it. */
  public Outcome outcome(TestRun run) {
    String problem = run.test().content().get().problem();
    Outcome outcome = problem == null ? runner.execute(run) : Outcome.aborted(problem);
    UnaryOperator<String> map = run.test().origin().mapLineNumbers();
    return outcome.succeeded()
        ? outcome
        : outcome.withTexts(
            map.apply(outcome.stdout().exact()), map.apply(outcome.stderr().exact()));
  }

  /** The judge for a test, whose normalising commands have the test's timeout. */
  public OutcomeJudge judgeFor(Test test) {
    return new OutcomeJudge(
        (command, text) -> runner.normalise(command, text, test.settings().timeout()));
  }

  /** Why each implementation that failed did so. */
  private Map<String, Mismatch> judge(Test test, Map<String, Outcome> outcomes) {
    Map<String, Mismatch> mismatches = new HashMap<>();
    if (test.settings().byAgreement()) {
      Agreement agreement = Agreement.of(outcomes, judgeFor(test), test.expectation().rules());
      Set<String> losers = new HashSet<>(outcomes.keySet());
      agreement
          .winner(plan.reference())
          .ifPresent(winner -> winner.names().forEach(losers::remove));
      Mismatch disagreement = losers.isEmpty() ? null : agreement.describe(plan.reference());
      losers.forEach(name -> mismatches.put(name, disagreement));
    } else {
      for (Map.Entry<String, Outcome> outcome : outcomes.entrySet()) {
        mismatches.put(
            outcome.getKey(), judgeFor(test).judge(test.expectation(), outcome.getValue()));
      }
    }
    return mismatches;
  }

  /** A failure holds on to the test as it was read, so that the report shows what was run. */
  private RunResult result(
      TestRun run, Test read, Outcome outcome, @Nullable Mismatch mismatch, Duration duration) {
    if (mismatch == null) {
      boolean droppedBytes = OutcomeJudge.dropsInvalidBytes(read.expectation(), outcome);
      Outcome left = keepsPasses ? outcome : outcome.discardTexts();
      return RunResult.judged(
          run, droppedBytes ? left.with(Outcome.Flaw.INVALID_UTF8_DROPPED) : left, null, duration);
    }
    int size =
        outcome.stdout().exact().length() + outcome.stderr().exact().length() + mismatch.size();
    if (kept.addAndGet(size) <= MAX_KEPT_CHARACTERS) {
      return RunResult.judged(run.withTest(read), outcome, mismatch, duration);
    }
    kept.addAndGet(-size);
    return RunResult.judged(
        run, outcome.abridged(ABRIDGED_LENGTH), mismatch.abridged(ABRIDGED_LENGTH), duration);
  }
}
