package dev.falderal.model;

import dev.falderal.text.Texts;

/** The judgement on one run, from best to worst. */
public enum Verdict {
  SKIPPED,
  PASS,
  KNOWN_FAILURE,
  UNEXPECTED_PASS,
  FAIL,
  TIMEOUT,
  ERROR;

  /** Whether this verdict makes the exit status 1. */
  public boolean isFailure() {
    return compareTo(UNEXPECTED_PASS) >= 0;
  }

  /** Whether the run was made and did not meet its expectation, known to or not. */
  public boolean isMismatch() {
    return this == KNOWN_FAILURE || compareTo(FAIL) >= 0;
  }

  /** Its name in reports. */
  public String word() {
    return Texts.word(this);
  }
}
