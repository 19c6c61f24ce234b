package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.model.Implementation;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.run.RunListener;
import org.jspecify.annotations.Nullable;

/** Tells of the runs while they are made. */
final class ProgressListener implements RunListener, AutoCloseable {
  private final ReportWriter outputs;
  private final boolean verbose;
  private final Cancellation round;
  private final @Nullable ProgressLine progress;

  ProgressListener(Plan plan, ReportWriter outputs, boolean verbose, Cancellation round) {
    this.round = round;
    this.outputs = outputs;
    this.verbose = verbose;
    this.progress = outputs.startProgress(plan);
  }

  @Override
  public void ended(int index, RunResult result) {
    if (progress != null) {
      progress.ended(index, result);
    }
  }

  @Override
  public void settled(RunResult result) {
    if (verbose) {
      Implementation implementation = result.implementation();
      outputs.remark(
          result.verdict().word()
              + " "
              + result.test().location()
              + " on "
              + implementation.name()
              + ": "
              + implementation.invocation().describe());
      if (outputs.hasNoReader()) {
        round.request();
      }
    }
  }

  @Override
  public void close() {
    if (progress != null) {
      progress.close();
    }
  }
}
