package dev.falderal.cli;

import dev.falderal.engine.RoundInputs;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.IoErrors;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import dev.falderal.watch.ChangeDetector;
import dev.falderal.watch.WatchTargets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a round, and another whenever the user has changed something, until a signal comes. */
final class WatchLoop {
  private static final int MAX_NAMED = 3;

  /** More than a screenful would not be read before the report comes. */
  private static final int MAX_PREVIEWED = 20;

  /** Gives the settings as they are now, since an edit to the project file may change them. */
  interface SettingsSource {
    CommandSettings read() throws UsageException;
  }

  private final ChangeDetector detector;
  private final Console console;
  private Set<TestRun.Key> lastFailures = Set.of();

  WatchLoop(
      CommandSettings settings, ReportWriter reports, DiagnosticPrinter warnings, Console console)
      throws UsageException {
    this.console = console;
    try {
      this.detector = new ChangeDetector(targets(settings, reports), warnings);
    } catch (IOException e) {
      throw new UsageException("cannot watch files: " + IoErrors.of(e));
    }
  }

  private static WatchTargets targets(CommandSettings settings, ReportWriter reports) {
    RoundInputs inputs = RoundInputs.beforeReading(settings.engine());
    List<String> trees = Lists.concat(settings.live().watchPaths(), inputs.folders());
    return WatchTargets.of(inputs.namedPaths(), trees, reports.files());
  }

  void run(RoundCommand initial, SettingsSource settings, Cancellation signal)
      throws UsageException, InterruptedException {
    RoundCommand command = initial;
    for (boolean first = true; ; first = false) {
      Cancellation round = signal.newChild();
      detector.beginRound(round::request);
      try {
        if (!first) {
          command = command.with(settings.read());
          detector.replace(targets(command.settings(), command.reports()));
        }
        command.makeRound(round, this);
      } catch (UsageException e) {
        if (first) {
          throw e;
        }
        // The options were valid in the first round, so an edit to the documents caused this.
        command.reject(new InvalidSuiteException(null, String.valueOf(e.getMessage())));
      }
      boolean undisturbed = detector.endRound(false);
      if (signal.isRequested() || console.isOutputClosed()) {
        return;
      } else if (undisturbed) {
        console.printError("falderal: watching for changes");
      }
      String changed = describe(detector.awaitChanges());
      String start = undisturbed ? "\nfalderal: running again: " : "falderal: starting over: ";
      console.printError(start + changed + " changed");
    }
  }

  /** Watches the inputs of this round, and returns the runs to make first. */
  Set<TestRun.Key> beforeRunning(RoundInputs inputs) {
    detector.follow(inputs.commands(), inputs.read().globs());
    return lastFailures;
  }

  /** Says whether the results are still wanted. */
  boolean afterRunning(SuiteResults suite) {
    boolean undisturbed = detector.endRound(true);
    if (undisturbed) {
      List<RunResult> failed = Lists.filter(suite.results(), it -> it.verdict().isFailure());
      List<RunResult> previewed = failed.subList(0, Math.min(failed.size(), MAX_PREVIEWED));
      lastFailures = Lists.distinct(previewed, it -> it.run().key());
    }
    return undisturbed;
  }

  private static String describe(List<Path> files) {
    String named =
        files.stream()
            .limit(MAX_NAMED)
            .map(it -> CallersFolder.detect().show(it.toString()))
            .collect(Collectors.joining(", "));
    return Texts.visible(
        files.size() > MAX_NAMED ? named + " and " + (files.size() - MAX_NAMED) + " more" : named);
  }
}
