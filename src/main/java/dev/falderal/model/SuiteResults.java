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
 * @param notRerun the earlier failures that a rerun did not reach, or null if it was no rerun
 */
public record SuiteResults(
    List<Document> documents,
    List<RunResult> results,
    Ending ending,
    Shard shard,
    String fingerprint,
    boolean warned,
    List<String> problems,
    TestInventory inventory,
    @Nullable EarlierFailures notRerun) {
  public static final SuiteResults EMPTY = none(Ending.COMPLETE, List.of(), null);

  /** The results of a round that made no run. */
  public static SuiteResults none(
      Ending ending, List<String> problems, @Nullable EarlierFailures notRerun) {
    return new SuiteResults(
        List.of(),
        List.of(),
        ending,
        Shard.WHOLE,
        "",
        false,
        problems,
        TestInventory.EMPTY,
        notRerun);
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
    return VerdictCounts.of(results);
  }

  /** What a rerun of these results has to make. */
  public EarlierFailures failures() {
    List<RecordedRun> failed =
        results.stream()
            .filter(it -> it.verdict().isFailure())
            .map(it -> RecordedRun.of(it.run()))
            .toList();
    EarlierFailures own = new EarlierFailures(failed, inventory);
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

  public SuiteResults with(List<Document> newDocuments, List<RunResult> newResults, Ending end) {
    return new SuiteResults(
        newDocuments, newResults, end, shard, fingerprint, warned, problems, inventory, notRerun);
  }

  public SuiteResults withKnown(Predicate<RunResult> isKnown) {
    return with(documents, results.stream().map(it -> it.known(isKnown.test(it))).toList(), ending);
  }

  public SuiteResults withWarnings(boolean any) {
    return new SuiteResults(
        documents, results, ending, shard, fingerprint, any, problems, inventory, notRerun);
  }
}
