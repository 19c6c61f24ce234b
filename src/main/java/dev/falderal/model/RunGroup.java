package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs that are scheduled, sharded and tried again as one: all those of a test on which the
 * implementations must agree, or else a single run.
 */
public record RunGroup(List<TestRun> runs) {
  /** The groups of some runs of one test. */
  public static List<RunGroup> of(List<TestRun> runs) {
    List<RunGroup> groups = new ArrayList<>();
    int size = !runs.isEmpty() && runs.get(0).test().needsAgreement() ? runs.size() : 1;
    for (int start = 0; start < runs.size(); start += size) {
      groups.add(new RunGroup(runs.subList(start, start + size)));
    }
    return groups;
  }

  public static List<TestRun> runsOf(List<RunGroup> groups) {
    List<TestRun> runs = new ArrayList<>();
    for (RunGroup group : groups) {
      runs.addAll(group.runs);
    }
    return runs;
  }

  public Test test() {
    return runs.get(0).test();
  }

  public boolean has(Predicate<TestRun> wanted) {
    return runs.stream().anyMatch(wanted);
  }
}
