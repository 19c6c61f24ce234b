package dev.falderal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a test's content. It may read files each time, so a suite need not fit in memory. */
public interface TestReader {
  /** The content that is common to all implementations. */
  TestContent read();

  default TestContent readFor(String implementation) {
    return read();
  }

  /** Whether the test's runs are judged against each other. It reads no file. */
  default boolean needsAgreement() {
    return false;
  }

  /** The files that could hold an implementation's expectation, if it has none. */
  default List<String> missingFiles(String implementation) {
    return List.of();
  }

  /** Why one implementation alone skips the test, if it does. It reads no file. */
  default @Nullable String skipReasonOn(String implementation) {
    return null;
  }
}
