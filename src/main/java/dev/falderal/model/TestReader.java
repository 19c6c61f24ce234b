package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/** Gives a test's content. It may read files each time, so a suite need not fit in memory. */
public interface TestReader {
  /** The content for an implementation that has none of its own. */
  TestContent read();

  default TestContent readFor(String implementation) {
    return read();
  }

  /** The expectation, if it is known without reading. An agreement or a missing one must be. */
  @Nullable Expectation knownExpectation();
}
