package dev.falderal.run;

import dev.falderal.model.RunResult;
import java.util.List;

/** Follows a plan as it is run. */
public interface RunListener {
  /** A run has ended, on any thread. It may still be repeated. */
  default void ended(RunResult result) {}

  /**
   * A result is final, unless its implementation turns out to share state. Called in plan order.
   */
  default void settled(RunResult result) {}

  /** Some runs were made early, out of turn. They may be made again. */
  default void previewed(List<RunResult> results) {}
}
