package dev.falderal.run;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Plan;
import dev.falderal.model.Result;
import dev.falderal.model.Run;
import dev.falderal.model.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs of a plan, with the verdicts that making them one at a time would give.
 *
 * <p>It walks the plan in order. With several jobs, it first makes in parallel the runs ahead that
 * may overlap. The walk then makes the rest alone, and repeats each parallel failure alone.
 */
public final class Runner {
  /**
   * How to go through a plan.
   *
   * @param jobs how many runs may overlap
   */
  public record Pace(int jobs, boolean failFast) {}

  private final Plan plan;
  private final List<Run> runs;
  private final Pace pace;
  private final Examiner examiner;
  private final Sharing sharing;
  private final Listener listener;
  private final Consumer<Diagnostic> notices;
  private final @Nullable Result[] results;

  /** Which results come from runs that overlapped with others. */
  private final boolean[] overlapped;

  public Runner(
      Plan plan, Pace pace, Examiner examiner, Listener listener, Consumer<Diagnostic> notices) {
    this.plan = plan;
    this.runs = plan.runs();
    this.pace = pace;
    this.examiner = examiner;
    this.sharing = new Sharing(notices);
    this.listener = listener;
    this.notices = notices;
    this.results = new Result[runs.size()];
    this.overlapped = new boolean[runs.size()];
  }

  public Transcript run() {
    try {
      int index = 0;
      while (index < runs.size()) {
        Result result = settle(index);
        if (result == null) {
          index = discardOverlapped();
        } else if (pace.failFast() && result.verdict().isFailure() && index + 1 < runs.size()) {
          return transcript(index + 1, Transcript.Ending.FAILED_FAST);
        } else {
          index++;
        }
      }
      return transcript(runs.size(), Transcript.Ending.COMPLETE);
    } catch (CancellationException e) {
      return transcript(runs.size(), Transcript.Ending.INTERRUPTED);
    }
  }

  /** The result of a run, or null if its implementation has just been found to share state. */
  private @Nullable Result settle(int index) {
    if (results[index] == null && mayOverlap(index)) {
      overlapFrom(index);
    }
    Result result = results[index];
    if (result == null || isUnconfirmed(index, result)) {
      Result alone = examine(index);
      if (result != null
          && (alone.verdict() != result.verdict() || !alone.outcome().isLike(result.outcome()))) {
        sharing.findOut(runs.get(index));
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
    Run run = runs.get(index);
    return pace.jobs() > 1 && (run.gateClosed() || !sharing.runsAlone(run.implementation()));
  }

  private boolean isUnconfirmed(int index, Result result) {
    return overlapped[index]
        && result.verdict().isMismatch()
        && !Sharing.isTrusted(result.implementation());
  }

  /** Stops at a new functionality after a run that is alone: it may read what that run writes. */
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
    Crew.work(
        pace.jobs(),
        batch,
        index -> {
          Result result = examine(index);
          results[index] = result;
          overlapped[index] = batch.size() > 1;
          return !(pace.failFast() && result.verdict().isFailure());
        });
  }

  private Result examine(int index) {
    Result result = examiner.examine(runs.get(index));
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

  private Transcript transcript(int end, Transcript.Ending ending) {
    List<Result> standing = new ArrayList<>();
    for (int index = 0; index < end; index++) {
      Result result = results[index];
      if (result != null && !isUnconfirmed(index, result)) {
        standing.add(result);
      }
    }
    Doubts.about(standing).forEach(notices);
    return new Transcript(plan.documents(), standing, ending, plan.shard(), plan.fingerprint());
  }
}
