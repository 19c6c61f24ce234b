package dev.falderal.cli;

import dev.falderal.engine.RoundInputs;
import dev.falderal.exec.Cancellation;
import dev.falderal.model.Action;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.Objects;

/** Runs the action that the arguments ask for, and returns the exit status. */
record Cli(Console console, ShutdownHook shutdown) {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int USAGE_ERROR = 2;

  int run(List<String> arguments) {
    String inherited = Objects.requireNonNullElse(System.getenv("FALDERAL_OPTS"), "");
    try {
      boolean passed = run(inherited, arguments);
      return passed && !console.isOutputLost() ? PASSED : FAILED;
    } catch (UsageException e) {
      console.printError("usage: falderal [OPTION]... [PATH]...   (--help says more)");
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

  private boolean run(String inherited, List<String> commandLine)
      throws UsageException, InterruptedException {
    CanonicalArguments arguments = new CanonicalArguments(inherited, commandLine);
    // These two work whatever is wrong with the other options' values.
    if (arguments.has("--help")) {
      console.print(out -> out.write(HelpText.text()));
      return true;
    } else if (arguments.has("--version")) {
      String version = Cli.class.getPackage().getImplementationVersion();
      console.print(out -> out.write("falderal " + version + " (compatible with 0.14)\n"));
      return true;
    } else if (arguments.has("--init")) {
      return new InitCommand(new CanonicalArguments("", commandLine), console).run(shutdown);
    }
    ProjectOptions project = ProjectOptions.find(arguments);
    CommandSettings settings = new SettingsParser(arguments, project).parse(console.in());
    if (project == null) {
      return run(settings, () -> settings);
    }
    if (settings.action() == Action.UPDATE && project.has("--scenarios", arguments)) {
      console.printError(
          "falderal: the project's scenarios are not run, since none can be updated");
    }
    // JCommander cannot parse twice, so each round of watch mode starts from the words.
    return run(
        settings,
        () ->
            new SettingsParser(
                    new CanonicalArguments(inherited, commandLine),
                    ProjectOptions.read(project.file()))
                .parse(console.in()));
  }

  private boolean run(CommandSettings settings, WatchLoop.SettingsSource latest)
      throws UsageException, InterruptedException {
    RoundInputs inputs = RoundInputs.beforeReading(settings.engine());
    ReportWriter reports = new ReportWriter(settings.reports(), inputs, console);
    reports.prepare();
    // A warning from outside a round must not change the exit status, even under --strict.
    DiagnosticPrinter between = new DiagnosticPrinter(console, settings.warnings().withRepeats());
    WatchLoop watch =
        settings.live().watch() ? new WatchLoop(settings, reports, between, console) : null;
    RoundListeners listeners = new RoundListeners(settings, between, console, reports);
    RoundCommand command = new RoundCommand(settings, console, shutdown, reports, listeners);
    Cancellation signal = shutdown.cancellation();
    if (watch != null) {
      watch.run(command, latest, signal);
      return false;
    }
    boolean passed = command.makeRound(signal.newChild(), null);
    if (!signal.isRequested()) {
      listeners.waitBeforeExit();
    }
    return passed;
  }
}
