package dev.falderal.run;

import dev.falderal.model.RunResult;

/** Follows a plan as it is run. */
public interface RunListener {
  /** A run has ended, on any thread. It may yet be made again. */
  default void ended(int index, RunResult result) {}

  /** A result stands, unless its implementation turns out to share state. These come in order. */
  default void settled(RunResult result) {}
}
