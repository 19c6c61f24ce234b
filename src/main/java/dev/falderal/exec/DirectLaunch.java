package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.falderal.shell.PlainCommand;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a command is started without the shell, which halves the cost of a quick run. A
 * shell writes a line on stderr when a signal kills its child, so a test whose verdict that line
 * could change keeps the shell.
 */
final class DirectLaunch {
  /** For fewer runs, the checks would cost more than they save. */
  private static final int RUNS_UNDER_THE_SHELL = 16;

  private final String command;
  private int runs;
  private boolean barred;
  private @Nullable PlainCommand plain;

  DirectLaunch(String command) {
    this.command = command;
  }

  /** What to start for a request, or null for the shell. */
  synchronized @Nullable PlainCommand next(RunRequest request) {
    if (barred || request.checksErrorOfFailure() || !request.folder().isCurrent()) {
      return null;
    } else if (runs++ == RUNS_UNDER_THE_SHELL) {
      PlainCommand parsed = PlainCommand.of(command);
      plain =
          parsed != null && shellKeepsEnvironment() && isExecutable(parsed.program())
              ? parsed
              : null;
    }
    return plain;
  }

  /** A status above 128 may be a signal. Later runs keep the shell, which can name it. */
  synchronized void ended(int status) {
    barred |= status > 128;
  }

  /** Whether the shell would pass the environment on unchanged. Only dash is known to. */
  private static boolean shellKeepsEnvironment() {
    try {
      String folder = System.getenv("PWD");
      return Path.of("/bin/sh").toRealPath().endsWith("dash")
          && folder != null
          && folder.startsWith("/")
          && Files.isSameFile(Path.of(folder), Path.of("."))
          && System.getenv().keySet().stream().allMatch(name -> name.matches("[A-Za-z_]\\w*"));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** Whether the kernel itself can run the program. Shells differ in what they do with others. */
  private static boolean isExecutable(String program) {
    String path = System.getenv("PATH");
    if (path == null || path.contains("%")) {
      return false;
    }
    for (String folder : program.contains("/") ? new String[] {""} : path.split(":", -1)) {
      File file = folder.isEmpty() ? new File(program) : new File(folder, program);
      if (file.isFile() && file.canExecute()) {
        try (InputStream in = new FileInputStream(file)) {
          String start = new String(in.readNBytes(4), ISO_8859_1);
          return start.startsWith("#!") || start.equals("\177ELF");
        } catch (IOException e) {
          return false;
        }
      }
    }
    return false;
  }
}
