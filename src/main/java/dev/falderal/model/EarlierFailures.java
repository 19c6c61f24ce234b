package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The runs that {@code --rerun-failed} has to make.
 *
 * @param inventory the tests that there were, in every document since the last round that was no
 *     rerun. It shows which of today's tests are new or edited, and where else a test may have
 *     gone.
 * @param shard the shard that the results were of
 */
public record EarlierFailures(List<RecordedRun> runs, TestInventory inventory, Shard shard) {
  public EarlierFailures withRuns(Collection<RecordedRun> others) {
    return new EarlierFailures(List.copyOf(others), inventory, shard);
  }

  /**
   * Adds the failures of older results. While any are left, a test that has changed since those
   * results stays out of the inventory, because it may be a failure's successor.
   */
  public EarlierFailures and(EarlierFailures older) {
    TestInventory own =
        older.runs.isEmpty() ? inventory : inventory.unchangedSince(older.inventory);
    return new EarlierFailures(runs, own.over(older.inventory), shard).plus(older.runs);
  }

  EarlierFailures plus(List<RecordedRun> more) {
    return withRuns(new LinkedHashSet<>(Lists.concat(runs, more)));
  }

  /** Those that have neither passed nor failed again in these results. */
  public EarlierFailures notSettledBy(List<RunResult> results) {
    Set<RecordedRun> left = new LinkedHashSet<>(runs);
    results.stream()
        .filter(it -> it.isConclusive() && it.verdict() != Verdict.KNOWN_FAILURE)
        .forEach(it -> left.remove(RecordedRun.of(it.run())));
    return withRuns(left);
  }
}
