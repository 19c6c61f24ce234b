package dev.falderal.run;

import dev.falderal.model.Result;

/** Follows a plan as it is run. */
public interface Listener {
  /** A run has ended, on any thread. It may yet be made again. */
  default void ended(int index, Result result) {}

  /** A result stands, unless its implementation turns out to share state. These come in order. */
  default void settled(Result result) {}
}
