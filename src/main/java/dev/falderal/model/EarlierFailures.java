package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The runs that {@code --rerun-failed} has to make.
 *
 * @param inventory the tests that there were, which shows which of today's are new or edited
 */
public record EarlierFailures(List<RecordedRun> runs, TestInventory inventory) {
  /** These, and those of older results. A test that changed in between may stand for either. */
  public EarlierFailures and(EarlierFailures older) {
    Set<RecordedRun> both = new LinkedHashSet<>(Lists.concat(runs, older.runs));
    boolean canCompare = !older.inventory.items().isEmpty();
    return new EarlierFailures(
        List.copyOf(both), canCompare ? inventory.unchangedSince(older.inventory) : inventory);
  }

  /** Those that have neither passed nor failed again in these results. */
  public EarlierFailures notSettledBy(List<RunResult> results) {
    Set<RecordedRun> left = new LinkedHashSet<>(runs);
    results.stream()
        .filter(it -> it.isConclusive() && it.verdict() != Verdict.KNOWN_FAILURE)
        .forEach(it -> left.remove(RecordedRun.of(it.run())));
    return new EarlierFailures(List.copyOf(left), left.isEmpty() ? TestInventory.EMPTY : inventory);
  }
}
