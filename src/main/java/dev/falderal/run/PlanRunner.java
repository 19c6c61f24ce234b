package dev.falderal.run;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Outcome;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs of a plan, with the verdicts of a serial run. With several jobs, it first makes in
 * parallel the runs that may overlap. It then makes the rest alone, and repeats each parallel
 * failure alone.
 */
public final class PlanRunner {
  /** How many runs may overlap, and whether to stop at the first failure. */
  public record Scheduling(int jobs, boolean failFast) {}

  private final Plan plan;
  private final List<TestRun> runs;
  private final Scheduling scheduling;
  private final TestExecutor executor;
  private final ExclusiveImplementations exclusive;
  private final RunListener listener;
  private final Consumer<Diagnostic> diagnostics;
  private final @Nullable RunResult[] results;

  /** Which results come from runs that overlapped with others. */
  private final boolean[] overlapped;

  private final Map<Integer, Outcome> firstTries = new HashMap<>();

  public PlanRunner(
      Plan plan,
      Scheduling scheduling,
      TestExecutor executor,
      RunListener listener,
      Consumer<Diagnostic> diagnostics) {
    this.plan = plan;
    this.runs = plan.runs();
    this.scheduling = scheduling;
    this.executor = executor;
    this.exclusive = new ExclusiveImplementations(diagnostics);
    this.listener = listener;
    this.diagnostics = diagnostics;
    this.results = new RunResult[runs.size()];
    this.overlapped = new boolean[runs.size()];
  }

  public SuiteResults run() {
    try {
      int index = 0;
      while (index < runs.size()) {
        RunResult result = settle(index);
        if (result == null) {
          index = discardOverlapped();
        } else if (scheduling.failFast()
            && result.verdict().isFailure()
            && index + 1 < runs.size()) {
          return suite(index + 1, SuiteResults.Ending.FAILED_FAST);
        } else {
          index++;
        }
      }
      return suite(runs.size(), SuiteResults.Ending.COMPLETE);
    } catch (CancellationException e) {
      return suite(runs.size(), SuiteResults.Ending.INTERRUPTED);
    }
  }

  /** The result of a run, or null if its implementation has just been found to share state. */
  private @Nullable RunResult settle(int index) {
    if (results[index] == null && mayOverlap(index)) {
      overlapFrom(index);
    }
    RunResult result = results[index];
    if (result == null || isUnconfirmed(index, result)) {
      RunResult alone = execute(index);
      if (result != null
          && (alone.verdict() != result.verdict() || !alone.outcome().isLike(result.outcome()))) {
        firstTries.put(index, result.outcome());
        exclusive.markSharingState(result);
        return null;
      }
      overlapped[index] = false;
      results[index] = alone;
      result = alone;
    }
    listener.settled(result);
    return result;
  }

  private boolean mayOverlap(int index) {
    TestRun run = runs.get(index);
    return scheduling.jobs() > 1
        && (run.gateClosed() || !exclusive.runsAlone(run.implementation()));
  }

  private boolean isUnconfirmed(int index, RunResult result) {
    return overlapped[index]
        && result.verdict().isMismatch()
        && !ExclusiveImplementations.isDeclaredParallel(result.implementation());
  }

  /**
   * Runs a batch in parallel. It stops before a functionality that may read an exclusive run's
   * files.
   */
  private void overlapFrom(int first) {
    List<Integer> batch = new ArrayList<>();
    String aloneIn = null;
    for (int index = first; index < runs.size(); index++) {
      String functionality = runs.get(index).test().functionality();
      if (aloneIn != null && !aloneIn.equals(functionality)) {
        break;
      } else if (!mayOverlap(index)) {
        aloneIn = functionality;
      } else if (results[index] == null) {
        batch.add(index);
      }
    }
    WorkerPool.work(
        scheduling.jobs(),
        batch,
        index -> {
          RunResult result = execute(index);
          results[index] = result;
          overlapped[index] = batch.size() > 1;
          return !(scheduling.failFast() && result.verdict().isFailure());
        });
  }

  private RunResult execute(int index) {
    RunResult result = executor.execute(runs.get(index));
    listener.ended(index, result);
    return result;
  }

  /** Forgets the results that should not have overlapped, and returns the index of the first. */
  private int discardOverlapped() {
    int first = runs.size();
    for (int index = runs.size() - 1; index >= 0; index--) {
      if (overlapped[index] && !mayOverlap(index)) {
        results[index] = null;
        overlapped[index] = false;
        first = index;
      }
    }
    return first;
  }

  private SuiteResults suite(int end, SuiteResults.Ending ending) {
    List<RunResult> standing = new ArrayList<>();
    for (int index = 0; index < end; index++) {
      RunResult result = results[index];
      if (result != null && !isUnconfirmed(index, result)) {
        standing.add(result.withFirstTry(firstTries.get(index)));
      }
    }
    SuspiciousPasses.about(standing).forEach(diagnostics);
    return new SuiteResults(
        plan.documents(), standing, ending, plan.shard(), plan.fingerprint(), false, List.of());
  }
}
