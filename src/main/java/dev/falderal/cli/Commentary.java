package dev.falderal.cli;

import dev.falderal.model.Result;
import dev.falderal.run.Listener;

/** Tells of the runs while they are made. */
final class Commentary implements Listener {
  private final Outputs outputs;
  private final boolean verbose;

  Commentary(Outputs outputs, boolean verbose) {
    this.outputs = outputs;
    this.verbose = verbose;
  }

  @Override
  public void settled(Result result) {
    if (verbose) {
      outputs.remark(
          result.verdict().word()
              + " "
              + result.test().location()
              + " on "
              + result.implementation().name()
              + ": "
              + result.implementation().means().describe());
    }
  }
}
