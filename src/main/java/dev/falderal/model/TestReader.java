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

  /** False if {@link #readFor} is sure to give the common content. It reads no file. */
  default boolean mayDependOnImplementation() {
    return true;
  }

  /** Whether the test's runs are judged against each other. It reads no file. */
  default boolean needsAgreement() {
    return false;
  }

  /** What the user must supply, if the test has no expectation for an implementation. */
  default @Nullable String missingExpectation(String implementation) {
    return null;
  }

  /** Why one implementation alone skips the test, if it does. It reads no file. */
  default @Nullable String skipReasonOn(String implementation) {
    return null;
  }

  /** The texts of {@code on} that were read as several names. Another job may define one whole. */
  default List<String> nameLists() {
    return List.of();
  }
}
