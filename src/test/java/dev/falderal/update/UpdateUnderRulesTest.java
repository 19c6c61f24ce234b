package dev.falderal.update;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.namedShell;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testOf;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --update} writes must pass under the rules that are in force. */
class UpdateUnderRulesTest {
  @TempDir Path folder;

  /** A slash ends a line of an expectation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Exit statuses are ignored | echo o; echo e >&2; exit 3 | = old       | = o
      Exit statuses are ignored | echo o; echo e >&2; exit 3 | ? old       | ? e
      Exit statuses are ignored | echo o; echo e >&2         | = old/? old | = o/? e
      Errors are compared byte for byte | printf 'e\\n\\nf\\n' >&2; exit 1 | ? old | ? e/? /? f
      In outputs, "\\d+" is replaced by "N" | echo pid $$    | = old       | = pid N
      In errors, "\\d+" is replaced by "N"  | echo $$ >&2; exit 1 | ? old  | ? N
      """)
  void writesWhatThenPasses(String rule, String body, String old, String written)
      throws IOException {
    InProcess suite =
        new InProcess(folder).write("t.md", document("sh", pragma(rule), testOf(body, old)));
    suite.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(suite.read("t.md")).endsWith(testOf(body, written));
    suite.run("--strict ~/t.md").hasTotals(1, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"| x/= old", "-> Tests are the files \"~/*.in\" with output in \"%(stem).out\""})
  void aKnownFailureStaysKnownWhenAReferenceChangesItsTest(String test) throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write("a.in", "x")
            .write("a.out", "old")
            .write("said", "old")
            .write(
                "t.md",
                named("right", "cat ~/said")
                    + named("wrong", "echo wrong")
                    + testsFor("F")
                    + block(test.split("/(?==)")));
    suite.run("--known-failures ~/known --update-known-failures ~/t.md").hasStatus(0);

    suite
        .write("said", "new")
        .run("--known-failures ~/known --update --reference right ~/t.md")
        .hasTotals(2, 0);
    suite
        .run("--known-failures ~/known ~/t.md")
        .hasTotals(2, 0)
        .prints("Known failures, not counted as failures below: 1");
  }

  @ParameterizedTest
  @CsvSource({
    "echo new, new, 0",
    "echo $1, old, 1",
    "test $1 = -a && echo old || echo new, old, 1"
  })
  void aFileUnderTwoSetsOfArgumentsIsUpdatedOnlyIfTheyAgree(String body, String kept, int status)
      throws IOException {
    String files = pragma("Tests are the files \"~/*.sh\" with output in \"%(stem).out\"");
    InProcess suite =
        new InProcess(folder)
            .write("a.sh", body)
            .write("a.out", "old\n")
            .write(
                "t.md",
                document(
                    "sh %(test-body-file) %(test-arguments)",
                    pragma("Arguments are \"-a\""), files, pragma("Arguments are \"-b\""), files));
    suite.run("--update ~/t.md").hasStatus(status);
    assertThat(suite.read("a.out")).isEqualTo(kept + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Exit statuses are ignored, echo boom; exit 1, ? boom",
    "Outputs are compared as lines in order, true, = hi"
  })
  void writesNoEmptyTextThatAnythingWouldMeet(String rule, String body, String old)
      throws IOException {
    String text = document("sh", pragma(rule), block("| " + body, old));
    InProcess suite = new InProcess(folder).write("t.md", text);
    suite.run("--update ~/t.md").hasTotals(1, 1).tells("anything would meet it");
    assertThat(suite.read("t.md")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      # how the texts are compared                               ; the expectation afterwards
      after shell command "exit 3"                               ; old
      after shell command "sleep 99"                             ; old
      after shell server "false"                                 ; old
      after shell command "grep old"                             ; old
      after shell command "grep new || kill -KILL $$"            ; old
      after shell command "grep new"                             ; new
      after shell command "cat"                                  ; new
      """)
  void trustsOnlyANormaliserThatAcceptsTheNewText(String comparison, String kept)
      throws IOException {
    String rules = pragma("Outputs are compared " + comparison);
    InProcess suite =
        new InProcess(folder).write("t.md", document("cat", rules, testOf("new", "= old")));
    suite.run("--timeout 2 --update ~/t.md").hasStatus(kept.equals("old") ? 1 : 0);
    assertThat(suite.read("t.md")).endsWith(testOf("new", "= " + kept));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| echo $N; echo e >&2; false/= old",
        "-> Tests are the files \"~/*.sh\" with output in \"%(stem).%(implementation).out\""
      })
  void needsTheNormaliserToKeepAStreamOrToTellImplementationsApart(String test) throws IOException {
    String text =
        namedShell("a")
            + namedShell("b")
            + testsFor("F")
            + pragma("Outputs are compared after shell command \"exit 3\"")
            + block(test.split("/(?==)"));
    InProcess suite = new InProcess(folder).write("t.md", text).write("x.sh", "echo $N");
    suite.run("--update ~/t.md").hasStatus(1).tells("not updated", "failed on the expected text");
    assertThat(suite.read("t.md")).isEqualTo(text.replace("~", folder.toString()));
    assertThat(suite.read("x.a.out")).isNull();
  }
}
