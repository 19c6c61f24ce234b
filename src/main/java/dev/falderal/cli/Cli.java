package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.io.Resources;
import dev.falderal.model.Misuse;
import dev.falderal.model.Texts;
import dev.falderal.shell.Words;
import java.util.List;
import java.util.Objects;

/** Does what the arguments ask, and turns every way of ending into an exit status. */
final class Cli {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int MISUSED = 2;

  private final Console console;
  private final Shutdown shutdown;

  Cli(Console console, Shutdown shutdown) {
    this.console = console;
    this.shutdown = shutdown;
  }

  int run(List<String> arguments) {
    String inherited = Objects.requireNonNullElse(System.getenv("FALDERAL_OPTS"), "");
    try {
      Options options = Arguments.parse(Words.split(inherited), arguments);
      return run(options) && !console.isOutputLost() ? PASSED : FAILED;
    } catch (Misuse e) {
      console.tell("usage: falderal [OPTION]... PATH...   (--help says more)");
      console.tell("falderal: error: " + Texts.visible(String.valueOf(e.getMessage())));
      if (!inherited.isBlank()) {
        console.tell("falderal: note: the options in FALDERAL_OPTS count too");
      }
      return MISUSED;
    } catch (InterruptedException e) {
      return FAILED;
    } catch (OutOfMemoryError e) {
      console.tell("falderal: error: out of memory; allow more, as in FALDERAL_JAVA_OPTS=-Xmx4g");
      return FAILED;
    }
  }

  private boolean run(Options options) throws Misuse, InterruptedException {
    if (options.help) {
      console.print(out -> out.write(Resources.read(Cli.class, "help.txt")));
      return true;
    } else if (options.version) {
      String version = Cli.class.getPackage().getImplementationVersion();
      console.print(out -> out.write("falderal " + version + " (compatible with 0.14)\n"));
      return true;
    }
    if (!options.given.isEmpty()) {
      Conflicts.check(options.given);
    }
    if (options.export != null) {
      return Export.run(options, console);
    }
    return test(options);
  }

  private boolean test(Options options) throws Misuse, InterruptedException {
    Inputs inputs = new Inputs(options, console.in());
    Outputs outputs = new Outputs(options, console);
    Pipeline pipeline = new Pipeline(options, console, shutdown, inputs, outputs);
    Watch watch = options.watch ? new Watch(options, inputs, outputs, console) : null;
    Audience audience = new Audience(options, console, outputs);
    Cancellation signal = shutdown.cancellation();
    if (watch != null) {
      watch.run(pipeline, audience, signal);
      return false;
    }
    boolean passed = pipeline.run(signal.forPart(), new Pipeline.Checkpoints() {}, audience);
    if (!signal.isRequested()) {
      audience.linger();
    }
    return passed;
  }
}
