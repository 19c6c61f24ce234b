package dev.falderal.model;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's files that hold some tests. Tests that are rewritten together share one. */
public interface TestStorage {

  /** The files besides its own that a test is read from, or would be if they existed. */
  default List<String> otherFiles() {
    return List.of();
  }

  /** The file that is the body, if the test is a whole file. */
  default @Nullable String bodyFile() {
    return null;
  }

  /** Turns the line numbers in an error message into those of the user's files. */
  default String mapLineNumbers(String error) {
    return error;
  }

  /** What is nearly a marker in a test's expectations. Only a run can show that it is no slip. */
  default List<NearMarker> expectedNearMarkers(Test test) {
    return List.of();
  }

  /** The expectation that this result would meet. The exception says why there can be none. */
  default Expectation propose(RunResult result) throws IOException {
    throw new IOException("its expectation cannot be rewritten");
  }

  /** Touches no file. A test whose new expectation would not read back keeps its old one. */
  default Rewrite rewrite(List<ExpectationChange> changes) throws InvalidSuiteException {
    throw new UnsupportedOperationException();
  }

  /** Whether it can give an implementation an expectation of its own, where it has none yet. */
  default boolean canSeparateImplementations() {
    return false;
  }

  /** The files that a write may replace whole. No other test may use them. */
  default List<String> ownFiles() {
    return List.of();
  }

  default boolean needsValidUtf8() {
    return false;
  }

  /** Edits to make together. The tests before and after them are in the same order. */
  record Rewrite(
      List<FileEdit> edits, List<Test> before, List<Test> after, List<Document> documents) {}
}
