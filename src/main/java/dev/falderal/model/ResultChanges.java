package dev.falderal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How a round differs from an earlier one.
 *
 * @param summary a sentence on the tests that were added and removed. Only a baseline gives one.
 */
public record ResultChanges(
    List<RunResult> newlyFailing, List<RunResult> newlyPassing, String summary) {
  public static final ResultChanges NONE = new ResultChanges(List.of(), List.of(), "");

  /**
   * The lists that are not empty, by their headings. A stored report has only those of a baseline.
   */
  public Map<String, List<RunResult>> sinceBaseline() {
    Map<String, List<RunResult>> lists = new LinkedHashMap<>();
    lists.put("Newly failing (" + newlyFailing.size() + ")", newlyFailing);
    lists.put("Newly passing (" + newlyPassing.size() + ")", newlyPassing);
    lists.values().removeIf(it -> it.isEmpty() || !hasBaseline());
    return lists;
  }

  public boolean hasBaseline() {
    return !summary.isEmpty();
  }

  /** What is known of a run in the earlier round. */
  public enum Before {
    MET,
    MISSED,
    /** Its test was not there yet. */
    ABSENT,
    UNKNOWN
  }

  public static ResultChanges of(
      List<RunResult> results, Function<TestRun, Before> earlier, String summary) {
    List<RunResult> failing = new ArrayList<>();
    List<RunResult> passing = new ArrayList<>();
    for (RunResult result : results) {
      Before before = result.isConclusive() ? earlier.apply(result.run()) : Before.UNKNOWN;
      if (result.isMismatch()
          && (before == Before.MET || (before == Before.ABSENT && !result.isKnown()))) {
        failing.add(result);
      } else if (!result.isMismatch() && before == Before.MISSED) {
        passing.add(result);
      }
    }
    return new ResultChanges(failing, passing, summary);
  }
}
