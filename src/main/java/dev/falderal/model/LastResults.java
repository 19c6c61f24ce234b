package dev.falderal.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a project remembers of earlier rounds. It may choose runs and save work, and judges none.
 */
public interface LastResults {
  LastResults NONE = new LastResults() {};

  /** Which runs {@code --last-failed} makes, given all the documents that were read. */
  default Predicate<TestRun> failuresAmong(List<Document> read) {
    return run -> false;
  }

  default boolean knows(TestRun run) {
    return false;
  }

  /** Whether a second try once confirmed a failure of this run, and it has come out differently. */
  default boolean hasChanged(RunResult result) {
    return false;
  }

  /** Whether a run failed in this very way when it last had a second try. */
  default boolean isConfirmed(RunResult failure) {
    return false;
  }

  /** Records that a second try, made alone, came out as the first did. */
  default void confirm(RunResult failure) {}

  default ResultChanges changesIn(SuiteResults suite) {
    return ResultChanges.NONE;
  }

  /** Remembers the results of the runs that were made, if it can. */
  default void save(SuiteResults suite, Plan plan) {}
}
