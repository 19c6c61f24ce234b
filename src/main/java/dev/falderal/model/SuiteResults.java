package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The results of a {@link Plan}, in its order. Every report is made from this alone. The problems
 * say why a round was rejected.
 *
 * @param notRerun the earlier failures that a rerun did not reach, which the next one must make
 */
public record SuiteResults(
    List<Document> documents,
    List<RunResult> results,
    Ending ending,
    Shard shard,
    String fingerprint,
    boolean warned,
    List<String> problems,
    List<EarlierFailure> notRerun) {

  public static final SuiteResults EMPTY =
      new SuiteResults(
          List.of(), List.of(), Ending.COMPLETE, Shard.WHOLE, "", false, List.of(), List.of());

  public static SuiteResults rejected(List<String> problems) {
    return new SuiteResults(
        List.of(), List.of(), Ending.REJECTED, Shard.WHOLE, "", false, problems, List.of());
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
  public List<EarlierFailure> failures() {
    return Lists.concat(
        results.stream()
            .filter(it -> it.verdict().isFailure())
            .map(it -> EarlierFailure.of(it.run()))
            .toList(),
        notRerun);
  }

  /** The results of each test, in plan order. */
  public List<List<RunResult>> byTest() {
    return List.copyOf(
        Lists.group(results, result -> result.test().id() + result.test().location()).values());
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

  public SuiteResults with(List<Document> newDocuments, List<RunResult> newResults) {
    return new SuiteResults(
        newDocuments, newResults, ending, shard, fingerprint, warned, problems, notRerun);
  }

  public SuiteResults withWarnings(boolean any) {
    return new SuiteResults(
        documents, results, ending, shard, fingerprint, any, problems, notRerun);
  }
}
