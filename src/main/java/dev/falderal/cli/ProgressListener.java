package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.model.Implementation;
import dev.falderal.model.RunResult;
import dev.falderal.run.RunListener;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the progress line, and one line per run under {@code --verbose}. */
record ProgressListener(
    @Nullable ProgressLine progress, ReportWriter reports, boolean verbose, Cancellation round)
    implements RunListener, AutoCloseable {

  @Override
  public void ended(RunResult result) {
    if (progress != null) {
      progress.ended(result);
    }
  }

  @Override
  public void settled(RunResult result) {
    if (verbose) {
      Implementation implementation = result.implementation();
      reports.remark(
          "%s %s on %s: %s"
              .formatted(
                  result.verdict().word(),
                  result.test().location(),
                  implementation.name(),
                  implementation.invocation().describe()));
      if (reports.hasNoReader()) {
        round.request();
      }
    }
  }

  @Override
  public void previewed(List<RunResult> results) {
    for (RunResult result : results) {
      reports.remark(
          (result.verdict().isFailure() ? "Still fails: " : "Passes now: ")
              + result.test().location()
              + " on "
              + result.implementation().name()
              + (result.mismatch() == null ? "" : ": " + result.headline()));
    }
  }

  @Override
  public void close() {
    if (progress != null) {
      progress.close();
    }
  }
}
