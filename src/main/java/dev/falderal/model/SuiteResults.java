package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The results of a {@link Plan}, in its order. The problems say why a round was rejected.
 *
 * @param unfinished the runs that were to be made, and have no result
 * @param notRerun the earlier failures that a rerun did not reach, or null if it was no rerun
 */
public record SuiteResults(
    List<Document> documents,
    List<RunResult> results,
    List<TestRun> unfinished,
    Ending ending,
    RoundScope scope,
    boolean warned,
    List<String> problems,
    @Nullable EarlierFailures notRerun) {
  public static final SuiteResults EMPTY = none(Ending.COMPLETE, List.of(), null);

  /** The results of a round that made no run. */
  public static SuiteResults none(
      Ending ending, List<String> problems, @Nullable EarlierFailures notRerun) {
    Shard shard = notRerun == null ? Shard.WHOLE : notRerun.shard();
    RoundScope scope = new RoundScope(TestInventory.EMPTY, shard, "");
    return new SuiteResults(
        List.of(), List.of(), List.of(), ending, scope, false, problems, notRerun);
  }

  /** Whether every run of the plan was made, and why not. */
  public enum Ending {
    COMPLETE,
    FAILED_FAST,
    INTERRUPTED,
    REJECTED
  }

  public boolean isComplete() {
    return ending == Ending.COMPLETE;
  }

  public boolean isSuccess() {
    return isComplete() && counts().failures() == 0;
  }

  public VerdictCounts counts() {
    return new VerdictCounts(VerdictCounts.of(results).counts(), unfinished.size());
  }

  /** What a rerun of these results has to make. */
  public EarlierFailures failures() {
    List<RunResult> failed = Lists.filter(results, it -> it.verdict().isFailure());
    List<RecordedRun> runs = Lists.map(failed, it -> RecordedRun.of(it.run()));
    EarlierFailures own = new EarlierFailures(runs, scope.inventory(), scope.shard());
    return notRerun == null ? own : own.and(notRerun);
  }

  /** The results of each test, in plan order. */
  public List<List<RunResult>> byTest() {
    return List.copyOf(
        Lists.group(results, it -> List.of(it.test().id(), it.test().location())).values());
  }

  /** The results of each implementation by its name, in the order of definition. */
  public Map<String, List<RunResult>> byImplementation() {
    Map<String, List<RunResult>> groups = new LinkedHashMap<>();
    results.stream()
        .map(RunResult::implementation)
        .sorted(Comparator.comparingInt(Implementation::rank))
        .forEachOrdered(implementation -> groups.putIfAbsent(implementation.name(), List.of()));
    groups.putAll(Lists.group(results, result -> result.implementation().name()));
    return groups;
  }

  /** The counts of each implementation by its name, even of one that no run has finished on. */
  public Map<String, VerdictCounts> scores() {
    return VerdictCounts.byImplementation(results, unfinished);
  }

  public SuiteResults with(List<Document> newDocuments, List<RunResult> newResults, Ending end) {
    return new SuiteResults(
        newDocuments, newResults, unfinished, end, scope, warned, problems, notRerun);
  }

  public SuiteResults withInventory(TestInventory inventory) {
    RoundScope newScope = new RoundScope(inventory, scope.shard(), scope.fingerprint());
    return new SuiteResults(
        documents, results, unfinished, ending, newScope, warned, problems, notRerun);
  }

  /** If this is a rerun, it hands these runs on to the next one. */
  public SuiteResults alsoToRerun(List<TestRun> runs) {
    EarlierFailures all = notRerun == null ? null : notRerun.plus(Lists.map(runs, RecordedRun::of));
    return new SuiteResults(documents, results, unfinished, ending, scope, warned, problems, all);
  }

  public SuiteResults withKnown(Predicate<RunResult> isKnown) {
    return with(documents, Lists.map(results, it -> it.known(isKnown.test(it))), ending);
  }

  public SuiteResults withWarnings(boolean any) {
    return new SuiteResults(documents, results, unfinished, ending, scope, any, problems, notRerun);
  }
}
