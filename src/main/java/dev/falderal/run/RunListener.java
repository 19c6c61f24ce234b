package dev.falderal.run;

import dev.falderal.model.RunResult;
import java.util.List;

/** Follows a plan as it is run. */
public interface RunListener {
  /** A run has ended, on any thread. It may still be repeated. */
  default void ended(RunResult result) {}

  /** Called in plan order. The result is final, unless runs turn out to share state. */
  default void settled(RunResult result) {}

  /** Some runs were made early, out of turn. They may be made again. */
  default void previewed(List<RunResult> results) {}
}
