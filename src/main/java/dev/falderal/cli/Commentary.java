package dev.falderal.cli;

import dev.falderal.model.Result;
import dev.falderal.run.Listener;

/** Tells of the runs while they are made. */
final class Commentary implements Listener {
  private final Console console;
  private final boolean verbose;

  Commentary(Console console, boolean verbose) {
    this.console = console;
    this.verbose = verbose;
  }

  @Override
  public void settled(Result result) {
    if (verbose) {
      console.print(
          out -> out.write(result.verdict().word() + " " + result.test().location() + "\n"));
    }
  }
}
