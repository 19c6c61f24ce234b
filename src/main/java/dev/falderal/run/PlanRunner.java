package dev.falderal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Diagnostics;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.LastResults;
import dev.falderal.model.Plan;
import dev.falderal.model.RunGroup;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs of a plan, with the verdicts that one job would give. With several jobs, it first
 * makes in parallel the runs that may overlap. It then makes the rest alone, and repeats each
 * parallel failure alone. An index here is that of a {@link RunGroup}.
 */
public final class PlanRunner {
  private final Plan plan;
  private final List<RunGroup> groups;
  private final Scheduling scheduling;
  private final TestExecutor executor;
  private final ExclusiveImplementations exclusive;
  private final LastResults last;
  private final RunListener listener;
  private final Diagnostics diagnostics;
  private final AtomicReferenceArray<@Nullable List<RunResult>> results;

  /** Which results come from runs that overlapped with others. */
  private final boolean[] overlapped;

  /**
   * The groups that ran beside a confirmed failure which has now changed. That one may have taken a
   * lock that nobody could get before, so their own failures may have a new cause.
   */
  private final BitSet besideAChange = new BitSet();

  private final SecondTries secondTries = new SecondTries();

  public PlanRunner(
      Plan plan,
      List<RunGroup> groups,
      Scheduling scheduling,
      TestExecutor executor,
      LastResults last,
      RunListener listener,
      Diagnostics diagnostics) {
    this.last = last;
    this.plan = plan;
    this.groups = groups;
    this.scheduling = scheduling;
    this.executor = executor;
    this.exclusive = new ExclusiveImplementations(scheduling, diagnostics);
    this.listener = listener;
    this.diagnostics = diagnostics;
    this.results = new AtomicReferenceArray<>(groups.size());
    this.overlapped = new boolean[groups.size()];
  }

  public SuiteResults run(Set<TestRun.Key> first) {
    try {
      preview(first);
      int index = 0;
      while (index < groups.size()) {
        List<RunResult> settled = settle(index);
        if (settled == null) {
          index = discardOverlapped();
          continue;
        }
        settled.forEach(listener::settled);
        index++;
        if (stopsTheRound(settled) && index < groups.size()) {
          return suite(index, SuiteResults.Ending.FAILED_FAST);
        }
      }
      return suite(groups.size(), SuiteResults.Ending.COMPLETE);
    } catch (CancellationException e) {
      return suite(groups.size(), SuiteResults.Ending.INTERRUPTED);
    }
  }

  /**
   * Makes some runs early, for the listener to show. A test may depend on those before it, so one
   * that fails or shares files is made again in its turn.
   */
  private void preview(Set<TestRun.Key> first) {
    ExclusiveImplementations sharingFiles = new ExclusiveImplementations(scheduling, note -> {});
    for (int index = 0; index < groups.size() && !first.isEmpty(); index++) {
      if (groups.get(index).has(run -> first.contains(run.key()))) {
        List<RunResult> made = execute(groups.get(index));
        listener.previewed(made);
        if (made.stream()
            .noneMatch(it -> it.isMismatch() || sharingFiles.runsAlone(it.implementation()))) {
          results.set(index, made);
        }
      }
    }
  }

  private boolean stopsTheRound(List<RunResult> made) {
    return scheduling.failFast() && made.stream().anyMatch(it -> it.verdict().isFailure());
  }

  /** The final results of a group, or null if its second try has just shown shared state. */
  private @Nullable List<RunResult> settle(int index) {
    if (results.get(index) == null && mayOverlap(index)) {
      overlapFrom(index);
    }
    List<RunResult> firstTry = results.get(index);
    if (firstTry != null && !needsSecondTry(index, firstTry)) {
      return firstTry;
    }
    // A second try uses the texts that the first try read, which may since have been overwritten.
    List<RunResult> alone =
        execute(
            firstTry == null
                ? groups.get(index)
                : new RunGroup(Lists.map(firstTry, RunResult::run)));
    if (firstTry != null && findsSharedState(firstTry, alone)) {
      return null;
    }
    overlapped[index] = false;
    results.set(index, alone);
    return alone;
  }

  /** Says whether two tries differ, so that an implementation must run alone from now on. */
  private boolean findsSharedState(List<RunResult> firsts, List<RunResult> seconds) {
    boolean differed = false;
    for (int i = 0; i < firsts.size(); i++) {
      RunResult first = firsts.get(i);
      if (secondTries.add(first, seconds.get(i))) {
        exclusive.markSharingState(first);
        differed |= exclusive.runsAlone(first.implementation());
      } else {
        last.confirm(seconds.get(i));
      }
    }
    return differed;
  }

  private boolean mayOverlap(int index) {
    RunGroup group = groups.get(index);
    return scheduling.jobs() > 1
        && !group.has(run -> !run.isSkipped() && exclusive.runsAlone(run.implementation()));
  }

  private boolean needsSecondTry(int index, List<RunResult> made) {
    return overlapped[index] && made.stream().anyMatch(it -> isInDoubt(index, it));
  }

  /** A run that failed beside others may have failed because of them. */
  private boolean isInDoubt(int index, RunResult overlapping) {
    if (!overlapping.isMismatch() || exclusive.isDeclaredParallel(overlapping.implementation())) {
      return false;
    } else if (scheduling.retriesEveryFailure()) {
      return true;
    }
    return !overlapping.isKnown() && (besideAChange.get(index) || !last.isConfirmed(overlapping));
  }

  /** Runs a batch in parallel, up to a functionality that may read a lone run's files. */
  private void overlapFrom(int first) {
    List<Integer> batch = new ArrayList<>();
    String aloneIn = null;
    for (int index = first; index < groups.size(); index++) {
      String functionality = groups.get(index).test().functionality();
      if (aloneIn != null && !aloneIn.equals(functionality)) {
        break;
      } else if (!mayOverlap(index)) {
        aloneIn = functionality;
      } else if (results.get(index) == null) {
        batch.add(index);
      }
    }
    BatchTimeline timeline = new BatchTimeline();
    WorkerPool.work(
        scheduling.jobs(),
        batch,
        index -> {
          List<RunResult> made = timeline.record(index, () -> execute(groups.get(index)));
          results.set(index, made);
          overlapped[index] = batch.size() > 1;
          return !stopsTheRound(made);
        });
    executor.endParallelBatch();
    besideAChange.or(
        timeline.overlapping(
            index -> requireNonNull(results.get(index)).stream().anyMatch(last::hasChanged)));
  }

  private List<RunResult> execute(RunGroup group) {
    List<RunResult> made = executor.execute(group, listener);
    made.forEach(listener::ended);
    return made;
  }

  /** Forgets the results that should not have overlapped, and returns the index of the first. */
  private int discardOverlapped() {
    int first = groups.size();
    for (int index = groups.size() - 1; index >= 0; index--) {
      if (overlapped[index] && !mayOverlap(index)) {
        results.set(index, null);
        overlapped[index] = false;
        first = index;
      }
    }
    return first;
  }

  private SuiteResults suite(int end, SuiteResults.Ending ending) {
    List<RunResult> standing = new ArrayList<>();
    List<TestRun> unfinished = new ArrayList<>();
    for (int index = 0; index < groups.size(); index++) {
      List<RunResult> made = index < end ? results.get(index) : null;
      if (made != null && !needsSecondTry(index, made)) {
        standing.addAll(made);
      } else {
        unfinished.addAll(Lists.filter(groups.get(index).runs(), it -> !it.isSkipped()));
        for (RunResult result : requireNonNullElse(made, List.<RunResult>of())) {
          if (isInDoubt(index, result)) {
            listener.unconfirmed(result.run());
          }
        }
      }
    }
    standing.replaceAll(secondTries::withFirstTry);
    secondTries.noteWastedTime(exclusive.foundFixedPath(), diagnostics);
    ResultWarnings.about(standing).forEach(diagnostics);
    EarlierFailures notRerun =
        plan.earlierFailures() == null ? null : plan.earlierFailures().notSettledBy(standing);
    List<Document> documents = Document.withAnyTests(plan.documents());
    return new SuiteResults(
        documents, standing, unfinished, ending, plan.scope(), false, List.of(), notRerun);
  }
}
