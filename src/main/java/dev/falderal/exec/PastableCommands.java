package dev.falderal.exec;

import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Definition;
import dev.falderal.model.Expectation;
import dev.falderal.model.Invocation;
import dev.falderal.model.TestRun;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.shell.CommandVariable;
import dev.falderal.shell.PlainCommand;
import dev.falderal.shell.ShellWords;
import dev.falderal.shell.VariableValues;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns runs into commands for a person to run. Closing it removes the files that they need. */
public final class PastableCommands implements AutoCloseable {
  /** What each of our servers stands in for. */
  private static final Map<String, String> INTERPRETERS =
      Map.of("fa-python-server", "python3", "fa-java-server", "java");

  private final TempDirectory files = new TempDirectory();
  private boolean hasOutputFile;

  public PastableCommand of(TestRun run) throws IOException {
    if (run.expectation() instanceof Expectation.Unreadable unreadable) {
      throw new IOException(unreadable.problem());
    }
    Definition definition = run.implementation().definition();
    String written = definition.invocation().command();
    boolean isSimple = PlainCommand.isProgramWithArguments(written);
    var template =
        CommandTemplate.parse(CommandTemplate.withDocumentDir(written, definition.location()));
    RunRequest request = RunRequest.of(run, BaseFolder.CURRENT, null);
    List<String> remarks = new ArrayList<>();
    String interpreter = null;
    if (definition.invocation() instanceof Invocation.ShellServer) {
      interpreter =
          isSimple
              ? INTERPRETERS.get(FileNames.withoutFolder(ShellWords.split(written).get(0)))
              : null;
      if (interpreter == null) {
        return askServer(template, isSimple, request);
      }
      remarks.add("This starts " + interpreter + " itself, in place of the server.");
    }

    // It is not closed, as that would remove its files.
    VariableValues values = new VariableValues(request.given(), files);
    for (CommandVariable variable : template.variables()) {
      values.use(variable);
    }
    List<String> words = words(template.expandFor(values), isSimple);
    if (interpreter != null) {
      words.set(0, interpreter);
    }
    if (values.outputFile() != null) {
      hasOutputFile = true;
      remarks.add("Its output is what it writes to " + Texts.shellWord(values.outputFile()));
    }
    // A debugger needs the terminal, so an empty input is not redirected.
    if (values.givesBody() && values.stdin().length == 0) {
      return new PastableCommand(line(words), "", remarks);
    }
    String line = line(words) + " < " + save("stdin", values.stdin());
    return new PastableCommand(line, values.givesBody() ? "the input" : "the body", remarks);
  }

  private PastableCommand askServer(CommandTemplate template, boolean isSimple, RunRequest request)
      throws IOException {
    String server = line(words(template.expand(CommandVariable::spelling), isSimple));
    String file = save("request", ServerProcess.requestLine(1, request, template.changesFolder()));
    return new PastableCommand(
        server + " < " + file,
        "the request",
        List.of("This starts the server for one request, and it replies in JSON."));
  }

  /** Anything but a simple command gets a shell of its own, so that it cannot change the user's. */
  private static List<String> words(String command, boolean isSimple) {
    return new ArrayList<>(
        isSimple ? ShellWords.split(command) : List.of("/bin/sh", "-c", command));
  }

  /** Control characters can be neither shown nor pasted, so a line with any is put in a script. */
  private String line(List<String> words) throws IOException {
    String line = Texts.shellWords(words);
    if (line.indexOf('\0') >= 0) {
      throw new IOException("a command cannot hold a null character");
    }
    boolean isPrintable = Texts.visible(line).equals(line) && !line.contains("\t");
    return isPrintable ? line : "/bin/sh " + save("script", Utf8.encode(line + "\n"));
  }

  private String save(String kind, byte[] bytes) throws IOException {
    return Texts.shellWord(Files.write(files.newPath(kind), bytes).toString());
  }

  /** Whether some command writes its output to one of these files. */
  public boolean hasOutputFile() {
    return hasOutputFile;
  }

  /** The folder of the files, if there are any. It is then no longer removed. */
  public Optional<Path> keepFiles() {
    return files.keep();
  }

  @Override
  public void close() {
    files.close();
  }
}
