package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.document.DocumentSource;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Definition;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Texts;
import dev.falderal.watch.ChangeDetector;
import dev.falderal.watch.WatchTargets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a round, and another whenever the user has changed something, until a signal comes. */
final class WatchLoop implements TestCommand.Checkpoints {
  private static final int MAX_NAMED = 3;

  private final ChangeDetector watcher;
  private final Console console;
  private final DiagnosticPrinter messages;

  WatchLoop(Options options, Inputs inputs, ReportWriter outputs, Console console)
      throws UsageException {
    this.console = console;
    this.messages = new DiagnosticPrinter(console, options.quiet);
    try {
      this.watcher = new ChangeDetector(targets(options, inputs, outputs), messages);
    } catch (IOException e) {
      throw new UsageException("cannot watch files: " + IoErrors.of(e));
    }
  }

  private static WatchTargets targets(Options options, Inputs inputs, ReportWriter outputs)
      throws UsageException {
    if (inputs.paths().contains(DocumentSource.STANDARD_INPUT)) {
      throw new UsageException(
          "--watch reads the documents again, so it cannot read standard input");
    }
    for (String path : options.watchPaths) {
      if (!new File(path).exists()) {
        throw SettingsParser.wrong("--watch-path", "a file or folder that exists", path);
      }
    }
    List<String> documents = new ArrayList<>(inputs.paths());
    documents.addAll(options.preludes);
    if (options.knownFailures != null) {
      documents.add(options.knownFailures);
    }
    List<String> trees = new ArrayList<>(options.watchPaths);
    inputs.scenarioFolder().ifPresent(trees::add);
    return WatchTargets.of(documents, trees, outputs.files());
  }

  void run(TestCommand pipeline, RoundListeners listeners, Cancellation signal)
      throws UsageException, InterruptedException {
    for (boolean first = true; ; first = false) {
      Cancellation round = signal.newChild();
      watcher.beginRound(round::request);
      try {
        pipeline.run(round, this, listeners);
      } catch (UsageException e) {
        if (first) {
          throw e;
        }
        // The options fitted the documents at first, so it is the documents that are broken.
        InvalidSuiteException invalid =
            new InvalidSuiteException(null, String.valueOf(e.getMessage()));
        messages.reject(invalid);
        listeners.rejected(invalid);
      }
      boolean undisturbed = watcher.endRound(false);
      if (signal.isRequested() || console.isOutputClosed()) {
        return;
      } else if (undisturbed) {
        console.printError("falderal: watching for changes");
      }
      String changed = describe(watcher.awaitChanges());
      console.printError(
          (undisturbed ? "\nfalderal: running again: " : "falderal: starting over: ")
              + changed
              + " changed");
    }
  }

  @Override
  public void beforeRunning(List<Definition> definitions) {
    watcher.follow(
        definitions.stream()
            .flatMap(it -> Stream.of(it.invocation().command(), requireNonNullElse(it.gate(), "")))
            .distinct()
            .toList());
  }

  @Override
  public boolean afterRunning() {
    return watcher.endRound(true);
  }

  private static String describe(List<Path> files) {
    String named =
        files.stream().limit(MAX_NAMED).map(Path::toString).collect(Collectors.joining(", "));
    return Texts.visible(
        files.size() > MAX_NAMED ? named + " and " + (files.size() - MAX_NAMED) + " more" : named);
  }
}
