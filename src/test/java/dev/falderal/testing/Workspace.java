package dev.falderal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.FileTrees;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that run the packaged command in an empty folder of their own. */
public abstract class Workspace {
  protected static final Path DISTRIBUTION = Path.of(System.getProperty("distribution", ""));

  protected final Map<String, String> environment = new HashMap<>();
  protected Path folder;
  protected Path temporary;

  private final List<Process> started = new ArrayList<>();
  private Path root;

  @BeforeEach
  void createFolders(@TempDir Path directory) throws IOException {
    root = directory.toRealPath();
    folder = Files.createDirectory(root.resolve("work"));
    temporary = Files.createDirectory(root.resolve("tmp"));
    environment.put("TMPDIR", temporary.toString());
    environment.put("XDG_CACHE_HOME", root.resolve("cache").toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", DISTRIBUTION.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @AfterEach
  void cleanUp() {
    for (Process process : started) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    // JUnit would remove this too, but it warns of every link that leads out of its folder.
    FileTrees.remove(root);
  }

  protected Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  protected Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected String read(String name) {
    return text(folder.resolve(name));
  }

  protected boolean exists(String name) {
    return Files.exists(folder.resolve(name));
  }

  /** Saves a document as {@code t.md} and runs it, after the other arguments. */
  protected Exit test(String document, String... arguments) {
    write("t.md", document);
    return falderal(Stream.concat(Stream.of(arguments), Stream.of("t.md")).toArray(String[]::new));
  }

  protected Exit falderal(String... arguments) {
    return start(arguments).finish();
  }

  protected Running start(String... arguments) {
    return launch(
        Stream.concat(Stream.of(DISTRIBUTION + "/bin/falderal"), Stream.of(arguments)).toList());
  }

  /** Runs a script, which is passed in a file so that the locale of this JVM cannot garble it. */
  protected Exit shell(String script) {
    return launch(List.of("sh", write("../script-" + started.size(), script).toString())).finish();
  }

  /**
   * Runs the command on a terminal that a script types into. The file `screen` has what it shows.
   */
  protected Exit atTerminal(String arguments, String typing) {
    Programs.require("script");
    Programs.require("perl");
    // A build that is started in the background ignores SIGINT, and no shell can undo that.
    String withCtrlC = "perl -e '$SIG{INT} = \"DEFAULT\"; exec @ARGV'";
    return shell(
        "(%s) | %s script -qfec 'exec falderal %s' screen".formatted(typing, withCtrlC, arguments));
  }

  protected void assertDead(String pidFile) {
    String pid = read(pidFile).strip();
    Await.until(
        "the end of " + pidFile,
        () -> shell("ps -o stat= -p " + pid).out().strip().matches("|Z.*"));
  }

  private Running launch(List<String> command) {
    Path out = root.resolve("out-" + started.size());
    Path err = root.resolve("err-" + started.size());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("FALDERAL_OPTS", "NO_COLOR", "JAVA_TOOL_OPTIONS", "GITHUB_WORKSPACE"));
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      started.add(process);
      return new Running(process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
