package dev.falderal.cli;

import dev.falderal.engine.Settings;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.Action;
import dev.falderal.model.Location;
import dev.falderal.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks for.
 *
 * @param reduceTarget the file, and perhaps the line, that {@code --reduce} names
 */
record CommandSettings(
    Settings engine,
    Reports reports,
    Warnings warnings,
    Live live,
    RerunOptions rerunOptions,
    UpdateCommand.Mode updateMode,
    @Nullable Location reduceTarget) {

  Action action() {
    return engine.plan().action();
  }

  /** What goes to standard output, and which report files are written. */
  record Reports(
      ReportFormat format,
      boolean colored,
      boolean verbose,
      boolean isReplacedByPatch,
      List<ReportFile> files) {
    boolean includeJson() {
      return format == ReportFormat.JSON
          || files.stream().anyMatch(it -> it.format == ReportFormat.JSON);
    }
  }

  record ReportFile(ReportFormat format, Path file) {}

  /** Whether warnings are hidden, make the exit status 1, or are shown however often they recur. */
  record Warnings(boolean quiet, boolean strict, boolean verbose) {
    Warnings withRepeats() {
      return new Warnings(quiet, strict, true);
    }
  }

  /** Watch mode, the port of the live page, and the webhooks. */
  record Live(
      boolean watch,
      List<String> watchPaths,
      @Nullable Integer port,
      List<WebhookNotifier.Target> webhooks) {}
}
