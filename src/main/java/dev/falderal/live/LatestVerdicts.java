package dev.falderal.live;

import dev.falderal.model.RunResult;
import dev.falderal.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest result of each run, keyed by its stored id and the name of its implementation. */
record LatestVerdicts(Map<List<String>, RunResult> results) {
  static final LatestVerdicts NONE = new LatestVerdicts(Map.of());

  /** A changed verdict. A new run has no {@code before}, and a removed one no {@code after}. */
  record Change(RunResult result, @Nullable Verdict before, @Nullable Verdict after) {}

  /** Adds a round's results. After an incomplete round, runs that it lacks keep their verdicts. */
  LatestVerdicts after(List<RunResult> newResults, boolean complete) {
    Map<List<String>, RunResult> next = new LinkedHashMap<>(complete ? Map.of() : results);
    for (RunResult result : newResults) {
      next.put(List.of(result.test().storedId(), result.implementation().name()), result);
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
