package dev.falderal.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;

/** How many results had each verdict. */
public record VerdictCounts(Map<Verdict, Integer> counts) {
  public static VerdictCounts of(Collection<RunResult> results) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (RunResult result : results) {
      counts.put(result.verdict(), counts.getOrDefault(result.verdict(), 0) + 1);
    }
    return new VerdictCounts(counts);
  }

  public int count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  /** The runs that were made, so not the skipped ones. */
  public int runs() {
    return passes() + count(Verdict.KNOWN_FAILURE) + newFailures();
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

  /** The overall verdict: FAIL on any failure, SKIPPED if nothing ran, or else the worst. */
  public Verdict verdict() {
    return failures() > 0
        ? Verdict.FAIL
        : counts.keySet().stream().max(Comparator.naturalOrder()).orElse(Verdict.SKIPPED);
  }
}
