package dev.falderal.model;

import dev.falderal.text.Texts;

/** The judgement on one run, from best to worst. */
public enum Verdict {
  SKIPPED("–", "skipped"),
  PASS("✓", "passed"),
  KNOWN_FAILURE("○", "known to fail"),
  UNEXPECTED_PASS("!", "passed unexpectedly"),
  FAIL("✗", "failed"),
  TIMEOUT("✗", "timed out"),
  ERROR("✗", "aborted");

  public final String symbol;

  /** What follows a count of runs, as in "2 timed out". */
  public final String label;

  Verdict(String symbol, String label) {
    this.symbol = symbol;
    this.label = label;
  }

  /** Whether this verdict makes the exit status 1. */
  public boolean isFailure() {
    return compareTo(UNEXPECTED_PASS) >= 0;
  }

  /** Whether the run was made and did not meet its expectation. A known failure counts. */
  public boolean isMismatch() {
    return this == KNOWN_FAILURE || compareTo(FAIL) >= 0;
  }

  /** Its name in reports. */
  public String word() {
    return Texts.word(this);
  }
}
