package dev.falderal.run;

import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import java.time.Duration;
import java.util.List;

/** Follows a plan as it is run. */
public interface RunListener {
  /** A run has ended, on any thread. It may still be repeated. */
  default void ended(RunResult result) {}

  /** The round was cancelled while a run was being made or judged. Called on any thread. */
  default void cancelled(TestRun run, Duration after) {}

  /** A run failed beside others, and the round ended before its second try. */
  default void unconfirmed(TestRun run) {}

  /** Called in plan order. The result is final, unless runs turn out to share state. */
  default void settled(RunResult result) {}

  /** Some runs were made early, out of turn. They may be made again. */
  default void previewed(List<RunResult> results) {}
}
