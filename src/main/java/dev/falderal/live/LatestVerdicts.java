package dev.falderal.live;

import dev.falderal.model.RunResult;
import dev.falderal.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest result of each run, which is known across edits by its test's id. */
record LatestVerdicts(Map<List<String>, RunResult> results) {
  static final LatestVerdicts NONE = new LatestVerdicts(Map.of());

  /**
   * A run whose verdict is not what it was.
   *
   * @param result the new one, or the old one of a run that is gone
   * @param before null for a run that is new
   * @param after null for a run that is gone
   */
  record Change(RunResult result, @Nullable Verdict before, @Nullable Verdict after) {}

  /** These verdicts after a round. One that stopped early tells nothing of the runs it left out. */
  LatestVerdicts after(List<RunResult> newResults, boolean complete) {
    Map<List<String>, RunResult> next = new LinkedHashMap<>(complete ? Map.of() : results);
    for (RunResult result : newResults) {
      next.put(List.of(result.test().id(), result.implementation().name()), result);
    }
    return new LatestVerdicts(next);
  }

  List<Change> since(LatestVerdicts earlier) {
    List<Change> changes = new ArrayList<>();
    results.forEach(
        (key, result) -> {
          RunResult old = earlier.results.get(key);
          if (old == null || old.verdict() != result.verdict()) {
            changes.add(new Change(result, old == null ? null : old.verdict(), result.verdict()));
          }
        });
    earlier.results.forEach(
        (key, old) -> {
          if (!results.containsKey(key)) {
            changes.add(new Change(old, old.verdict(), null));
          }
        });
    return changes;
  }
}
