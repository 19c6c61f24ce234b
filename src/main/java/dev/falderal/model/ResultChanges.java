package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * How a round differs from an earlier one.
 *
 * @param summary a sentence on the tests that were added and removed, or nothing
 */
public record ResultChanges(
    List<RunResult> newlyFailing, List<RunResult> newlyPassing, String summary) {
  public static final ResultChanges NONE = new ResultChanges(List.of(), List.of(), "");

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
