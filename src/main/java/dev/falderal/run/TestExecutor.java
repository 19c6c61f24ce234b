package dev.falderal.run;

import dev.falderal.compare.Agreement;
import dev.falderal.compare.OutcomeJudge;
import dev.falderal.compare.Replacements;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Expectation;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.Outcome.Flaw;
import dev.falderal.model.Plan;
import dev.falderal.model.RunGroup;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestStorage;
import dev.falderal.model.Timeout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes runs and gives the verdicts on them. Any number of threads may share one. */
public final class TestExecutor {
  /** After this many characters of kept output, more is abridged, to bound the memory. */
  private static final long MAX_KEPT_CHARACTERS = 64 << 20;

  private static final int ABRIDGED_LENGTH = 1024;

  private final ImplementationRunner runner;
  private final Plan plan;
  private final boolean keepsPasses;
  private final Set<TestId> partlyCompared = new HashSet<>();
  private final AtomicLong kept = new AtomicLong();
  private final NormaliserCache normalised = new NormaliserCache();

  /** A run that has been made, on a snapshot of its test, and has no verdict yet. */
  private record Attempt(TestRun run, Outcome outcome, Duration duration) {}

  /** With {@code keepsPasses}, a result keeps its command's output even if it passed. */
  public TestExecutor(ImplementationRunner runner, Plan plan, boolean keepsPasses) {
    this.runner = runner;
    this.plan = plan;
    this.keepsPasses = keepsPasses;
    for (TestRun run : plan.reference() == null ? plan.unselected() : List.<TestRun>of()) {
      if (run.test().needsAgreement() && run.status() == TestRun.Status.NOT_SELECTED) {
        partlyCompared.add(run.test().id());
      }
    }
  }

  List<RunResult> execute(RunGroup group, RunListener listener) {
    // Every snapshot comes first, in case a command changes the test's files.
    List<TestRun> snapshots = new ArrayList<>(group.runs());
    snapshots.removeIf(TestRun::isSkipped);
    snapshots.replaceAll(TestRun::snapshot);
    Map<String, Attempt> attempts = new LinkedHashMap<>();
    Map<String, Mismatch> mismatches;
    TestRun current = null;
    long start = 0;
    try {
      for (TestRun run : snapshots) {
        current = runner.isCancelled() ? null : run;
        start = System.nanoTime();
        Attempt attempt =
            new Attempt(run, outcome(run), Duration.ofNanos(System.nanoTime() - start));
        attempts.put(run.implementation().name(), attempt);
      }
      mismatches = judge(attempts);
    } catch (CancellationException e) {
      if (current != null && runner.isCancelled()) {
        listener.cancelled(current, Duration.ofNanos(System.nanoTime() - start));
      }
      throw e;
    }
    List<RunResult> results = new ArrayList<>();
    for (TestRun run : group.runs()) {
      String name = run.implementation().name();
      Attempt attempt = attempts.get(name);
      RunResult result =
          attempt == null ? RunResult.skipped(run) : result(run, attempt, mismatches.get(name));
      results.add(result.known(plan.isKnownFailure().test(run)));
    }
    return results;
  }

  /** Makes one run, and does not judge it. */
  public Outcome outcome(TestRun run) {
    Expectation expected = run.expectation();
    if (expected instanceof Expectation.Unreadable unreadable) {
      return Outcome.aborted(unreadable.problem());
    }
    Outcome outcome = runner.execute(run);
    TestStorage storage = run.test().origin().storage();
    if (!expected.rules().countsAsSuccess(outcome)) {
      String output = storage.mapLineNumbers(outcome.stdout().exact());
      outcome = outcome.withTexts(output, storage.mapLineNumbers(outcome.stderr().exact()));
    }
    return Replacements.apply(expected, outcome);
  }

  /** The judge for a test, whose normalising commands have the test's timeout. */
  public OutcomeJudge judgeFor(Test test) {
    Timeout timeout = test.settings().timeout();
    return new OutcomeJudge(
        (command, isServer, text) ->
            normalised.get(
                command, text, () -> runner.normalise(command, isServer, text, timeout)));
  }

  /** Drops what a batch of parallel runs left behind, so that it cannot fail a later run. */
  void endParallelBatch() {
    // Normalisers that overlapped may have spoilt each other's answers, as runs can.
    normalised.clear();
    // Another job's server may still hold a lock or a port.
    runner.stopExtraServers();
  }

  /** Why each implementation that failed did so. */
  private Map<String, Mismatch> judge(Map<String, Attempt> attempts) {
    Map<String, Mismatch> mismatches = new HashMap<>();
    for (Attempt attempt : attempts.values()) {
      OutcomeJudge judge = judgeFor(attempt.run.test());
      Expectation expected = attempt.run.expectation();
      if (expected instanceof Expectation.Agreement) {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        attempts.forEach((name, it) -> outcomes.put(name, it.outcome));
        return Agreement.of(outcomes, judge, expected.rules()).mismatches(plan.reference());
      }
      mismatches.put(attempt.run.implementation().name(), judge.judge(expected, attempt.outcome));
    }
    return mismatches;
  }

  /** A failure keeps the snapshot, so that the report shows what was run. */
  private RunResult result(TestRun run, Attempt attempt, @Nullable Mismatch mismatch) {
    Outcome outcome = attempt.outcome;
    if (mismatch == null) {
      Expectation expected = attempt.run.expectation();
      boolean onlyFailed =
          !outcome.succeeded()
              && (!expected.rules().countsAsSuccess(outcome) || outcome.output().isEmpty());
      boolean droppedBytes = OutcomeJudge.dropsInvalidBytes(expected, outcome);
      boolean isPartial = !partlyCompared.isEmpty() && partlyCompared.contains(run.test().id());
      Outcome flawed =
          outcome
              .with(Flaw.ONLY_FAILED, onlyFailed)
              .with(Flaw.INVALID_UTF8_DROPPED, droppedBytes)
              .with(Flaw.AGREED_WITH_ONLY_SOME, isPartial);
      // Under a normaliser, only the text itself shows that a near marker was written.
      boolean keepsTexts = keepsPasses || !run.test().expectedNearMarkers().isEmpty();
      return RunResult.judged(
          run, keepsTexts ? flawed : flawed.discardTexts(), null, attempt.duration);
    }
    int size =
        outcome.stdout().exact().length() + outcome.stderr().exact().length() + mismatch.size();
    if (kept.addAndGet(size) <= MAX_KEPT_CHARACTERS) {
      return RunResult.judged(attempt.run, outcome, mismatch, attempt.duration);
    }
    kept.addAndGet(-size);
    Outcome abridged = outcome.abridged(ABRIDGED_LENGTH);
    return RunResult.judged(run, abridged, mismatch.abridged(ABRIDGED_LENGTH), attempt.duration);
  }
}
