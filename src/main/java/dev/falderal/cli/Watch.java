package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.document.DocumentFiles;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.Reasons;
import dev.falderal.model.Definition;
import dev.falderal.model.Misuse;
import dev.falderal.model.Rejection;
import dev.falderal.model.Texts;
import dev.falderal.watch.Targets;
import dev.falderal.watch.Watcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a round, and another whenever the user has changed something, until a signal comes. */
final class Watch implements Pipeline.Checkpoints {
  private static final int MOST_NAMED = 3;

  private final Watcher watcher;
  private final Console console;
  private final Messages messages;

  Watch(Options options, Inputs inputs, Outputs outputs, Console console) throws Misuse {
    this.console = console;
    this.messages = new Messages(console, options.quiet);
    try {
      this.watcher = new Watcher(targets(options, inputs, outputs), messages);
    } catch (IOException e) {
      throw new Misuse("cannot watch files: " + Reasons.of(e));
    }
  }

  private static Targets targets(Options options, Inputs inputs, Outputs outputs) throws Misuse {
    if (inputs.paths().contains(DocumentFiles.STANDARD_INPUT)) {
      throw new Misuse("--watch reads the documents again, so it cannot read standard input");
    }
    for (String path : options.watchPaths) {
      if (!new File(path).exists()) {
        throw Values.wrong("--watch-path", "a file or folder that exists", path);
      }
    }
    List<String> documents = new ArrayList<>(inputs.paths());
    documents.addAll(options.preludes);
    if (options.knownFailures != null) {
      documents.add(options.knownFailures);
    }
    List<String> trees = new ArrayList<>(options.watchPaths);
    inputs.scenarioFolder().ifPresent(trees::add);
    return Targets.of(documents, trees, outputs.files());
  }

  void run(Pipeline pipeline, Audience audience, Cancellation signal)
      throws Misuse, InterruptedException {
    for (boolean first = true; ; first = false) {
      Cancellation round = signal.forPart();
      watcher.beginRound(round::request);
      try {
        pipeline.run(round, this, audience);
      } catch (Misuse e) {
        if (first) {
          throw e;
        }
        // The options fitted the documents at first, so it is the documents that are broken.
        Rejection rejection = new Rejection(null, String.valueOf(e.getMessage()));
        messages.reject(rejection);
        audience.rejected(rejection);
      }
      boolean undisturbed = watcher.endRound(false);
      if (signal.isRequested() || console.isOutputClosed()) {
        return;
      } else if (undisturbed) {
        console.tell("falderal: watching for changes");
      }
      String changed = describe(watcher.awaitChanges());
      console.tell(
          (undisturbed ? "\nfalderal: running again: " : "falderal: starting over: ")
              + changed
              + " changed");
    }
  }

  @Override
  public void beforeRunning(List<Definition> definitions) {
    watcher.follow(
        definitions.stream()
            .flatMap(it -> Stream.of(it.means().command(), requireNonNullElse(it.gate(), "")))
            .distinct()
            .toList());
  }

  @Override
  public boolean afterRunning() {
    return watcher.endRound(true);
  }

  private static String describe(List<Path> files) {
    String named =
        files.stream().limit(MOST_NAMED).map(Path::toString).collect(Collectors.joining(", "));
    return Texts.visible(
        files.size() > MOST_NAMED
            ? named + " and " + (files.size() - MOST_NAMED) + " more"
            : named);
  }
}
