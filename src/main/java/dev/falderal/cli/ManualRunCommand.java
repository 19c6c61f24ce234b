package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.PastableCommand;
import dev.falderal.exec.PastableCommands;
import dev.falderal.exec.TerminalLauncher;
import dev.falderal.io.IoErrors;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;

/** Runs {@code --print-command} and {@code --debug}, which leave the judging to the user. */
record ManualRunCommand(Plan plan, Console console, DiagnosticPrinter messages) {
  private static final int MAX_LISTED = 20;

  void print() throws InvalidSuiteException {
    try (PastableCommands commands = new PastableCommands()) {
      StringJoiner text = new StringJoiner("\n");
      for (TestRun run : plan.runs()) {
        // Where a shell does not take comments from the keyboard, the quotes keep this as text.
        String place = Texts.shellWord(console.caller().show(run.test().location()).toString());
        String heading = comment(place + " on " + Texts.shellWord(run.implementation().name()));
        if (run.isSkipped()) {
          text.add(
              heading
                  + comment("It is skipped: " + Texts.shellWord(String.valueOf(run.skipReason()))));
        } else {
          PastableCommand command = commandFor(run, commands);
          text.add(
              heading
                  + String.join("", Lists.map(command.remarks(), ManualRunCommand::comment))
                  + inItsFolder(command.line()));
        }
      }
      console.print(out -> out.write(text.toString()));
      keepFiles(commands);
    }
  }

  private void keepFiles(PastableCommands commands) {
    commands
        .keepFiles()
        .ifPresent(
            it ->
                messages.note(
                    null, "the files are kept in " + it + "; remove it when you are done"));
  }

  private static String comment(String text) {
    return "# " + Texts.visible(text).replace('\n', ' ') + "\n";
  }

  /** The command has a line to itself, so that a debugger can be put in front. */
  private String inItsFolder(String line) {
    String both = "cd " + Texts.shellWord(System.getProperty("user.dir")) + " &&\n" + line;
    return (console.caller().isSame() ? both : "(" + both + ")") + "\n";
  }

  /** Says whether the command exited with status 0. */
  boolean debug(Cancellation cancellation) throws UsageException, InvalidSuiteException {
    TestRun run = onlyRun();
    Location place = run.test().location();
    try (PastableCommands commands = new PastableCommands()) {
      PastableCommand command = commandFor(run, commands);
      command.remarks().forEach(it -> messages.note(place, it));
      if (!command.standardInput().isEmpty()) {
        messages.note(
            place,
            command.standardInput()
                + " takes standard input, so a debugger must read its commands from /dev/tty");
      }
      messages.finish();
      int status = TerminalLauncher.run("exec " + command.line(), cancellation);
      messages.note(place, "it ended with exit status " + status + "; --debug gives no verdict");
      if (commands.hasOutputFile()) {
        keepFiles(commands);
      }
      return status == 0;
    } catch (IOException e) {
      throw new InvalidSuiteException(place, "could not be run: " + IoErrors.of(e));
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private TestRun onlyRun() throws UsageException {
    List<TestRun> runs = Lists.filter(plan.runs(), it -> !it.isSkipped());
    if (runs.size() == 1) {
      return runs.get(0);
    }
    List<TestRun> listed = runs.isEmpty() ? plan.runs() : runs;
    StringBuilder message =
        new StringBuilder("--debug takes one run, and there are " + runs.size());
    message.append(runs.isEmpty() ? "" : "; choose one with FILE:LINE or --implementation");
    for (TestRun run : listed.subList(0, Math.min(listed.size(), MAX_LISTED))) {
      String skipped = run.isSkipped() ? " (skipped: " + run.skipReason() + ")" : "";
      message.append("\n  " + console.caller().show(run) + run.test().titleSuffix() + skipped);
    }
    message.append(
        listed.size() > MAX_LISTED ? "\n  and " + (listed.size() - MAX_LISTED) + " more" : "");
    throw new UsageException(message.toString());
  }

  private static PastableCommand commandFor(TestRun run, PastableCommands commands)
      throws InvalidSuiteException {
    try {
      return commands.of(run);
    } catch (IOException e) {
      throw new InvalidSuiteException(
          run.test().location(), "it has no command: " + IoErrors.of(e));
    }
  }
}
