package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The runs to make, in document order. All the shards of a plan have the same fingerprint.
 *
 * @param tests those of the runs, and any selected tests that have no implementation
 * @param reference the implementation whose outcome the others must agree with, if one is named
 * @param earlierFailures those of {@code --rerun-failed} that still exist, selected or not
 */
public record Plan(
    List<Document> documents,
    List<Test> tests,
    List<TestRun> runs,
    Shard shard,
    String fingerprint,
    Predicate<TestRun> isKnownFailure,
    @Nullable String reference,
    List<EarlierFailure> earlierFailures) {
  /** A plan for one run, and for the other runs of its test if they must agree. */
  public Plan withOnly(TestRun run) {
    List<TestRun> needed =
        run.test().needsAgreement()
            ? runs.stream().filter(it -> it.test().id().equals(run.test().id())).toList()
            : List.of(run);
    return new Plan(
        documents,
        List.of(run.test()),
        needed,
        shard,
        fingerprint,
        isKnownFailure,
        reference,
        earlierFailures);
  }

  /** Groups the runs of each test that needs agreement. Any other run is a group by itself. */
  public static List<List<TestRun>> inGroups(List<TestRun> runs) {
    List<List<TestRun>> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= runs.size(); end++) {
      Test test = runs.get(start).test();
      if (end == runs.size()
          || !test.needsAgreement()
          || !runs.get(end).test().id().equals(test.id())) {
        groups.add(runs.subList(start, end));
        start = end;
      }
    }
    return groups;
  }
}
