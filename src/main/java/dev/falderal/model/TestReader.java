package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/** Gives a test's content. It may read files each time, so a suite need not fit in memory. */
public interface TestReader {
  /** The content that is common to all implementations. */
  TestContent read();

  default TestContent readFor(String implementation) {
    return read();
  }

  /** The expectation, or null if files must be read for it. Never null for Agreement or Missing. */
  @Nullable Expectation knownExpectation();
}
