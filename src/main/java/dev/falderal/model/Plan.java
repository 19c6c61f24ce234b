package dev.falderal.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * The runs to make, in document order. All the shards of a plan have the same fingerprint.
 *
 * @param tests those of the runs, and any selected tests that have no implementation
 */
public record Plan(
    List<Document> documents,
    List<Test> tests,
    List<TestRun> runs,
    Shard shard,
    String fingerprint,
    Predicate<TestRun> isKnownFailure) {
  public Plan withOnly(TestRun run) {
    return new Plan(
        documents, List.of(run.test()), List.of(run), shard, fingerprint, isKnownFailure);
  }
}
