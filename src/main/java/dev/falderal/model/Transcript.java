package dev.falderal.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * All that a report is made from: what came of a {@link Plan}.
 *
 * @param results in plan order
 * @param warned whether there was a warning on the way, which {@code --strict} fails
 */
public record Transcript(
    List<Document> documents,
    List<Result> results,
    Ending ending,
    Shard shard,
    String fingerprint,
    boolean warned) {

  public static final Transcript EMPTY =
      new Transcript(List.of(), List.of(), Ending.COMPLETE, Shard.WHOLE, "");
  public static final Transcript REJECTED =
      new Transcript(List.of(), List.of(), Ending.REJECTED, Shard.WHOLE, "");

  /** Whether every run of the plan was made, and why not. */
  public enum Ending {
    COMPLETE,
    FAILED_FAST,
    INTERRUPTED,
    REJECTED
  }

  public Transcript(
      List<Document> documents,
      List<Result> results,
      Ending ending,
      Shard shard,
      String fingerprint) {
    this(documents, results, ending, shard, fingerprint, false);
  }

  public boolean isComplete() {
    return ending == Ending.COMPLETE;
  }

  public boolean isSuccess() {
    return isComplete() && tally().failures() == 0;
  }

  public Tally tally() {
    return Tally.of(results);
  }

  /** The results of each test, in plan order. */
  public List<List<Result>> byTest() {
    return List.copyOf(
        group(results, result -> result.test().id() + result.test().location()).values());
  }

  /** The results of each implementation by its name, in the order of definition. */
  public Map<String, List<Result>> byImplementation() {
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    results.stream()
        .map(Result::implementation)
        .sorted(Comparator.comparingInt(Implementation::rank))
        .forEachOrdered(implementation -> groups.putIfAbsent(implementation.name(), List.of()));
    groups.putAll(group(results, result -> result.implementation().name()));
    return groups;
  }

  /** Groups results by a key, in the order in which the keys first appear. */
  public static <K> Map<K, List<Result>> group(List<Result> results, Function<Result, K> key) {
    return results.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  public Transcript withResults(List<Result> newResults) {
    return new Transcript(documents, newResults, ending, shard, fingerprint, warned);
  }

  public Transcript withWarnings(boolean any) {
    return new Transcript(documents, results, ending, shard, fingerprint, any);
  }
}
