package dev.falderal.exec;

import dev.falderal.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a command is started without the shell, which halves the cost of a quick run.
 *
 * <p>The one thing that a shell adds to a plain command is a line on standard error when a signal
 * kills it. The JDK does not tell that from an exit with the same status, so such a run is made
 * again under the shell, as are all that follow.
 */
final class Shortcut {
  /** Until then it saves less than it costs to check. */
  private static final int RUNS_UNDER_THE_SHELL = 16;

  private static final int SIGNALS = 64;

  private final String command;
  private int runs;
  private boolean barred;
  private @Nullable PlainCommand plain;

  Shortcut(String command) {
    this.command = command;
  }

  /** What to start for the next run, or null for the shell. */
  synchronized @Nullable PlainCommand next() {
    if (runs++ == RUNS_UNDER_THE_SHELL && !barred) {
      plain = PlainCommand.of(command);
    }
    return barred ? null : plain;
  }

  /** Notes how a run ended, and says whether a shell would have had nothing to add. */
  synchronized boolean vouchesFor(Outcome outcome) {
    Integer status = outcome.status();
    boolean likeASignal = status != null && status > 128 && status <= 128 + SIGNALS;
    barred |= likeASignal;
    return !likeASignal;
  }
}
