package dev.falderal.model;

import java.io.IOException;
import java.util.List;

/** Rewrites expectations where they are kept. Tests that are kept together share a writer. */
public interface ExpectationWriter {
  static ExpectationWriter none() {
    return new ReadOnly("its expectation cannot be rewritten");
  }

  /** The expectation that this result would meet. The exception says why there can be none. */
  Expectation propose(RunResult result) throws IOException;

  /** Saves the changes. A test whose new expectation would not read back keeps its old one. */
  Rewritten write(List<ExpectationChange> changes, FileGuard guard) throws InvalidSuiteException;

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

  /** Is asked before a file is replaced whole, and throws if it must not be. */
  interface FileGuard {
    void check(ExpectationChange change, String file) throws InvalidSuiteException;
  }

  /** A writer's tests before and after, in the same order, and any document that it changed. */
  record Rewritten(List<Test> before, List<Test> after, List<Document> documents) {}

  /** Refuses every change. */
  record ReadOnly(String reason) implements ExpectationWriter {
    @Override
    public Expectation propose(RunResult result) throws IOException {
      throw new IOException(reason);
    }

    @Override
    public Rewritten write(List<ExpectationChange> changes, FileGuard guard)
        throws InvalidSuiteException {
      throw new InvalidSuiteException(null, reason);
    }
  }
}
