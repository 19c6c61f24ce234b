package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.engine.Engine;
import dev.falderal.engine.Settings;
import dev.falderal.exec.Cancellation;
import dev.falderal.model.Diagnostics;
import dev.falderal.shell.ShellWords;
import dev.falderal.testing.Exit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the command in this JVM, on the files of one folder, which arguments call {@code ~}. */
public record InProcess(Path folder) {
  public InProcess write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text.replace("~", folder.toString()));
    return this;
  }

  /** A file's text, or null if it does not exist. */
  public String read(String name) throws IOException {
    return Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : null;
  }

  /** What it prints is returned without the name of the folder. */
  public Exit run(String arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        new Cli(new Console(InputStream.nullInputStream(), out, err), new ShutdownHook())
            .run(words(arguments));
    return new Exit(status, relative(out.toString(UTF_8)), relative(err.toString(UTF_8)));
  }

  public Engine engine(String arguments, Diagnostics diagnostics) {
    return new Engine(settings(arguments), new Cancellation(), diagnostics);
  }

  public Settings settings(String arguments) {
    try {
      SettingsParser parser =
          new SettingsParser(new CanonicalArguments("", words(arguments)), null);
      return parser.parse(InputStream.nullInputStream()).engine();
    } catch (UsageException e) {
      throw new AssertionError(e);
    }
  }

  public String relative(Object text) {
    return text.toString().replace(folder + "/", "");
  }

  private List<String> words(String arguments) {
    return ShellWords.split(arguments.replace("~", folder.toString()));
  }
}
