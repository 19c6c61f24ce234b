package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many results had each verdict, and how many runs were to be made and have none. */
public record VerdictCounts(Map<Verdict, Integer> counts, int unfinished) {
  public static final VerdictCounts NONE = new VerdictCounts(Map.of(), 0);

  public static VerdictCounts of(Collection<RunResult> results) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (RunResult result : results) {
      counts.put(result.verdict(), counts.getOrDefault(result.verdict(), 0) + 1);
    }
    return new VerdictCounts(counts, 0);
  }

  /** The counts of each implementation by its name, in the order of definition. */
  public static Map<String, VerdictCounts> byImplementation(
      List<RunResult> results, List<TestRun> unfinished) {
    List<Implementation> all =
        Lists.concat(
            Lists.map(results, RunResult::implementation),
            Lists.map(unfinished, TestRun::implementation));
    all.sort(Comparator.comparingInt(Implementation::rank));
    Map<String, List<RunResult>> made = Lists.group(results, it -> it.implementation().name());
    Map<String, List<TestRun>> missing = Lists.group(unfinished, it -> it.implementation().name());
    Map<String, VerdictCounts> byName = new LinkedHashMap<>();
    for (String name : Lists.distinct(all, Implementation::name)) {
      Map<Verdict, Integer> counts = of(made.getOrDefault(name, List.of())).counts;
      byName.put(name, new VerdictCounts(counts, missing.getOrDefault(name, List.of()).size()));
    }
    return byName;
  }

  public int count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  /** The runs that were made, so not the skipped ones. */
  public int runs() {
    return passes() + count(Verdict.KNOWN_FAILURE) + newFailures();
  }

  /** What a score is out of. */
  public int planned() {
    return runs() + unfinished;
  }

  /** The runs that met their expectation. */
  public int passes() {
    return count(Verdict.PASS) + count(Verdict.UNEXPECTED_PASS);
  }

  /** The runs that did not, known failures included. */
  public int mismatches() {
    return runs() - passes();
  }

  /** The runs that make the exit status 1. */
  public int failures() {
    return newFailures() + count(Verdict.UNEXPECTED_PASS);
  }

  /** The runs that did not meet their expectation, and are not known failures. */
  public int newFailures() {
    return count(Verdict.FAIL) + count(Verdict.TIMEOUT) + count(Verdict.ERROR);
  }

  /** The overall verdict: FAIL on any failure, SKIPPED if runs are missing, or else the worst. */
  public Verdict verdict() {
    if (failures() > 0) {
      return Verdict.FAIL;
    }
    return counts.isEmpty() || unfinished > 0 ? Verdict.SKIPPED : Collections.max(counts.keySet());
  }
}
