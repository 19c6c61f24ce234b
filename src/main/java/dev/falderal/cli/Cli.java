package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.io.Resources;
import dev.falderal.model.Texts;
import dev.falderal.shell.ShellWords;
import java.util.List;
import java.util.Objects;

/** Does what the arguments ask, and turns every way of ending into an exit status. */
final class Cli {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int USAGE_ERROR = 2;

  private final Console console;
  private final ShutdownHook shutdown;

  Cli(Console console, ShutdownHook shutdown) {
    this.console = console;
    this.shutdown = shutdown;
  }

  int run(List<String> arguments) {
    String inherited = Objects.requireNonNullElse(System.getenv("FALDERAL_OPTS"), "");
    try {
      Options options = Arguments.parse(split(inherited), arguments);
      return run(options) && !console.isOutputLost() ? PASSED : FAILED;
    } catch (UsageException e) {
      console.printError("usage: falderal [OPTION]... PATH...   (--help says more)");
      console.printError("falderal: error: " + Texts.visible(String.valueOf(e.getMessage())));
      if (!inherited.isBlank()) {
        console.printError("falderal: note: the options in FALDERAL_OPTS count too");
      }
      return USAGE_ERROR;
    } catch (InterruptedException e) {
      return FAILED;
    } catch (OutOfMemoryError e) {
      console.printError(
          "falderal: error: out of memory; allow more, as in FALDERAL_JAVA_OPTS=-Xmx4g");
      return FAILED;
    }
  }

  private boolean run(Options options) throws UsageException, InterruptedException {
    if (options.help) {
      console.print(out -> out.write(Resources.read(Cli.class, "help.txt")));
      return true;
    } else if (options.version) {
      String version = Cli.class.getPackage().getImplementationVersion();
      console.print(out -> out.write("falderal " + version + " (compatible with 0.14)\n"));
      return true;
    }
    if (!options.given.isEmpty()) {
      OptionConflicts.check(options.given);
    }
    if (options.export != null) {
      return ExportCommand.run(options, console);
    }
    return test(options);
  }

  private boolean test(Options options) throws UsageException, InterruptedException {
    Inputs inputs = new Inputs(options, console.in());
    ReportWriter outputs = new ReportWriter(options, console);
    TestCommand pipeline = new TestCommand(options, console, shutdown, inputs, outputs);
    WatchLoop watch = options.watch ? new WatchLoop(options, inputs, outputs, console) : null;
    RoundListeners listeners = new RoundListeners(options, console, outputs);
    Cancellation signal = shutdown.cancellation();
    if (watch != null) {
      watch.run(pipeline, listeners, signal);
      return false;
    }
    boolean passed = pipeline.run(signal.newChild(), new TestCommand.Checkpoints() {}, listeners);
    if (!signal.isRequested()) {
      listeners.waitBeforeExit();
    }
    return passed;
  }

  private static List<String> split(String text) throws UsageException {
    try {
      return ShellWords.split(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
