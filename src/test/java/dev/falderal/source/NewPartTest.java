package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An update adds a part that a case lacks. In the tables, a slash stands for a line end. */
class NewPartTest {
  @TempDir Path folder;

  private InProcess suite(String outputMarker, String cases) throws IOException {
    String clauses =
        pragma(
            "Tests are the cases in \"~/a.t\"",
            "where \"^=== (.*)\" starts a test named \"$1\"",
            "where \"" + outputMarker + "\" starts the output",
            "where \"^--- on (.*)\" starts the output on \"$1\"",
            "where \"^--- err$\" starts the error",
            "where \"^--- end$\" starts a comment");
    return new InProcess(folder)
        .write("t.md", document("sh", clauses))
        .write("a.t", cases.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ^--- out$      | === a/echo x/                    | === a/echo x/--- out/x/
      ^\\[out\\]\\s*$ | === a/echo x//=== b/true/        | === a/echo x//[out]/x//=== b/true/[out]/
      --- out        | === a/echo x/--- end/note/       | === a/echo x/--- out/x/--- end/note/
      ^--- out$      | === a/echo e >&2; false/         | === a/echo e >&2; false/--- err/e/
      ^--- out$      | === a/echo x; echo e >&2; false/ | === a/echo x; echo e >&2; false/--- out/x/--- err/e/
      ^-+ out$       | === a/echo e >&2; false/- out/x  | === a/echo e >&2; false/- out/--- err/e/
      ^-+ out$       | === a/echo x; false/- out/x      | === a/echo x; false/- out/x/--- err/
      """)
  void aPlainMarkerIsWritten(String marker, String before, String after) throws IOException {
    InProcess command = suite(marker, before);
    command.run("--update ~/t.md").hasStatus(0);
    assertThat(command.read("a.t")).isEqualTo(after.replace('/', '\n'));
    command.run("~/t.md").hasStatus(0).isSilent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ^-+ out$  | === a/echo x/              | add a line that matches "^-+ out$"
      ^--- out$ | === a/exit/--- otu/x/      | nearly a marker
      ^--- out$ | === a/echo === b/          | would not read back
      ^--- out$ | === a/true/--- err/e/      | remove its error part
      ^--- out$ | === a/echo x               | end the file with a newline
      ^--- out$ | === a/false/--- on t/x/--- on other/y/ | would hold for every implementation
      """)
  void otherwiseItSaysWhy(String marker, String cases, String reason) throws IOException {
    InProcess command = suite(marker, cases);
    command.run("--update ~/t.md").hasStatus(1).tells(reason);
    assertThat(command.read("a.t")).isEqualTo(cases.replace('/', '\n'));
  }

  @Test
  void aKnownFailureThatLostItsExpectationFailsAndIsNotBelieved() throws IOException {
    String known = "--known-failures ~/k ";
    suite("--- out", "=== a/echo 1/--- out/2/").run(known + "--update-known-failures ~/t.md");
    InProcess command = suite("--- out", "=== a/echo 1/");
    command
        .run(known + "--update --report json=~/r.json ~/t.md")
        .hasTotals(1, 1)
        .tells("known to fail it");
    command.run(known + "--merge ~/r.json").hasTotals(1, 1);
    assertThat(command.read("a.t")).doesNotContain("out");
  }

  @Test
  void aWarningOfACommandThatSucceedsBecomesItsErrorPart() throws IOException {
    String clauses =
        pragma(
            "Tests are the cases in \"~/a.t\" that succeed",
            "where \"^=== \" starts a test",
            "where \"^--- err$\" starts the error");
    String text = "=== a\necho x; echo w >&2\n";
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md", document("sh", pragma("Standard error is empty unless expected"), clauses))
            .write("a.t", text);
    command.run("--update ~/t.md").hasStatus(0);
    assertThat(command.read("a.t")).isEqualTo(text + "--- err\nw\n");
  }
}
