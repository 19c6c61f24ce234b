package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestPathArgumentsTest {
  private static final String FILES = pragma("Tests are the files \"~/t/**/*.in\" that succeed");

  /** The folders a, b and c hold 1, 2 and 4 test files, and b also holds a document with a test. */
  @ParameterizedTest
  @CsvSource({
    "suite/t.md t/a, 1",
    "suite t/a, 1",
    "suite/t.md t/a t/c, 5",
    "suite/t.md t/b, 8",
    "suite/t.md t/a t/b, 4",
    "suite/t.md t/a t, 8",
    ". t/a, 2",
    "suite/t.md t/a .link-c, 5",
    "suite/t.md t/a .link-b, 4",
    "suite/t.md .link-c/1.in, 1"
  })
  void noNamedTestIsLeftOut(String arguments, int runs, @TempDir Path folder) throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("suite/t.md", document("cat", FILES))
            .write("t/b/more.md", testsFor("F") + echo("a"))
            .write("t/c/README.md", "Notes.");
    for (String test : List.of("a/1", "b/1", "b/2", "c/1", "c/2", "c/3", "c/4")) {
      command.write("t/" + test + ".in", "");
    }
    Files.createSymbolicLink(folder.resolve(".link-b"), Path.of("t/b"));
    Files.createSymbolicLink(folder.resolve(".link-c"), Path.of("t/c"));
    command.run(arguments.replaceAll("\\S+", "~/$0")).hasTotals(runs, 0).isSilent();
  }

  /** The folder a holds two tests of the suite, and a document that declares a third. */
  @ParameterizedTest
  @CsvSource({"t/a, 4", "t/a t/b, 4", "t/a t/a/1.in, 1", "t t/b, 1"})
  void aFolderThatDeclaresTestsKeepsThemAll(String arguments, int runs, @TempDir Path folder)
      throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("t.md", document("cat", FILES))
            .write("t/a/more.md", testsFor("F") + FILES.replace(".in", ".more"));
    for (String test : List.of("a/1.in", "a/2.in", "a/3.more", "b/1.in")) {
      command.write("t/" + test, "");
    }
    command.run("~/t.md " + arguments.replaceAll("\\S+", "~/$0")).hasTotals(runs, 0).isSilent();
  }

  @ParameterizedTest
  @CsvSource({
    "'    -> Tests for functionalty \"F\"', functionality under test not specified",
    "'  -> Tests for functionality \"F\"', this pragma was ignored"
  })
  void aBrokenDocumentAmongNamedTestsDrawsAWarning(
      String pragma, String warning, @TempDir Path folder) throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("t.md", document("cat", FILES))
            .write("t/1.in", "")
            .write("t/more.md", pragma + "\n\n" + echo("a"));
    command.run("~/t.md ~/t").hasTotals(1, 0).hasStatus(0).tells("t/more.md:", warning);
    command.run("--strict ~/t.md ~/t").hasStatus(1);
  }

  @Test
  void markdownThatIsATestOrAnExpectationDrawsNone(@TempDir Path folder) throws IOException {
    String files = pragma("Tests are the files \"~/t/*.in.md\" with output in \"%(dir)/out.md\"");
    new InProcess(folder)
        .write("t.md", document("cat", files))
        .write("t/a.in.md", echo("a"))
        .write("t/out.md", echo("a"))
        .run("~/t.md ~/t")
        .hasTotals(1, 0)
        .isSilent();
  }

  @ParameterizedTest
  @CsvSource({
    "t/gone.md, 1, t/gone.md: error: cannot read",
    "t/gone, 1, t/gone: error: cannot read",
    "t/broken.md, 1, functionality under test not specified",
    "t/1.in, 0, t/link.md: warning: cannot read"
  })
  void aBadPathInsideANamedFolderIsReported(
      String argument, int status, String message, @TempDir Path folder) throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("t.md", document("cat", FILES))
            .write("t/1.in", "")
            .write("t/broken.md", echo("a"));
    Files.createSymbolicLink(folder.resolve("t/link.md"), Path.of("nowhere"));
    command.run("~/t.md ~/t ~/" + argument).hasStatus(status).tells(message);
  }
}
