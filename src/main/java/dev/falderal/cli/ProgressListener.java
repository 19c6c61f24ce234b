package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import dev.falderal.run.RunListener;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the progress line, and one line per run under {@code --verbose}. */
record ProgressListener(
    @Nullable ProgressLine progress,
    ReportWriter reports,
    boolean verbose,
    Cancellation round,
    CancelledRuns cancelledRuns)
    implements RunListener, AutoCloseable {

  @Override
  public void ended(RunResult result) {
    if (progress != null) {
      progress.ended(result);
    }
  }

  @Override
  public void cancelled(TestRun run, Duration after) {
    cancelledRuns.add(run, after);
  }

  @Override
  public void unconfirmed(TestRun run) {
    cancelledRuns.addUnconfirmed(run);
  }

  @Override
  public void settled(RunResult result) {
    if (verbose) {
      String command = result.implementation().invocation().describe();
      reports.remark(
          result.verdict().word() + " " + reports.caller().show(result.run()) + ": " + command);
      if (reports.hasNoReader()) {
        round.request();
      }
    }
  }

  @Override
  public void previewed(List<RunResult> results) {
    for (RunResult result : results) {
      String start = result.verdict().isFailure() ? "Still fails: " : "Passes now: ";
      String why = result.mismatch() == null ? "" : ": " + result.headline();
      reports.remark(start + reports.caller().show(result.run()) + why);
    }
  }

  @Override
  public void close() {
    if (progress != null) {
      progress.close();
    }
  }
}
