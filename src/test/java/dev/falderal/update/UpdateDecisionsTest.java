package dev.falderal.update;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testOf;
import static dev.falderal.testing.Documents.testsFor;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import dev.falderal.testing.MixedSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test's body is a shell script. In an expectation, a slash ends a line. */
class UpdateDecisionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      # body                         | before    | after       | refusal
      echo new                       | = old     | = new       |
      echo e >&2; exit 1             | = old     | ? e         |
      echo o; exit 1                 | = old     | ? o         |
      echo o; echo e >&2; exit 1     | = old     | ? e/= o     |
      echo o; echo e >&2; exit 1     | ? old     | ? e         |
      echo o; echo e >&2             | ? old     | = o         |
      echo o; echo an e >&2          | = old/? e | = o/? e     |
      echo o; echo x >&2             | = o/? e   | = o/? x     |
      kill -SEGV $$                  | = old     | = old       | it ended with a crash
      no-such-command                | = old     | = old       | it ended with status 127
      printf 'a\\377'                | = old     | = old       | the text is not valid UTF-8
      printf 'a\\rb'                 | = old     | = old       | the new text would not read back the same
      echo $0                        | = old     | = old       | the text names a temporary file
      echo $0; echo e >&2; exit 1    | = old     | = old       | the text names a temporary file
      echo o; echo $0 >&2; exit 1    | = old     | = old       | the text names a temporary file
      echo new                       | = {{o}}   | = {{o}}     | its expectation has patterns
      """)
  void rewritesATestInADocument(String body, String before, String after, String refusal)
      throws IOException {
    String start = document("sh %(test-body-file)", pragma("Expectations contain patterns"));
    InProcess command = new InProcess(folder).write("t.md", start + testOf(body, before));

    check(command.run("--update ~/t.md"), refusal);
    assertThat(command.read("t.md")).isEqualTo(start + testOf(body, after));
  }

  /** OUT and ERR are the clauses that name a.out and a.err. An empty cell is no file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      # clauses            | body                           | a.out | a.err | a.out after | a.err after | refusal
      OUT                  | printf o                       |       |       | o   |     |
      OUT                  | printf o; printf e >&2         | old   |       | o   |     |
      OUT                  | printf o; exit 1               | old   |       | old |     | it failed, which no file of t.md:5 can say
      OUT that fail        | printf o; exit 1               | old   |       | o   |     |
      OUT that fail        | printf o                       | old   |       | old |     | it succeeded, which no file
      ERR                  | printf e >&2; exit 1           |       | old   |     | e   |
      ERR                  | printf o; exit 1               |       | old   |     | o   |
      ERR                  | printf o                       |       | old   |     | old | t.md:5 names no file for an output
      ERR that succeed     | printf o; printf e >&2         |       | old   |     | e   |
      ERR that succeed     | printf o                       |       | old   |     | ``  |
      OUT ERR              | printf o; printf e >&2         |       | old   | o   |     |
      OUT ERR              | printf e >&2; exit 1           |       |       |     | e   |
      OUT ERR              | printf e >&2; exit 1           | old   |       | ``  | e   |
      OUT ERR              | printf o; printf e >&2; exit 1 |       | old   | o   | e   |
      OUT ERR              | printf o; printf xe >&2; exit 1| old   | e     | o   | e   |
      OUT ERR that succeed | printf o                       | old   |       | o   |     |
      OUT ERR that succeed | printf o; printf e >&2         | old   |       | o   | e   |
      OUT ERR that succeed | printf o                       | o     | old   | o   | ``  |
      OUT                  | printf '\\357\\273\\277o'      | old   |       | old |     | the new text would not read back the same
      that fail            | true                           |       |       |     |     | it has no expectation file
      where "#(.*)" gives output "$1"     | printf o #old               |     |     |     |     | its expectation is in comments
      OUT where "#(.*)" gives status $1   | printf o; exit 3 #3         | old |     | o   |     |
      OUT where "#(.*)" gives status $1   | printf o; exit 4 #3         | old |     | old |     | no new text would make it pass: wrong exit status
      ERR where "#(.*)" gives output "$1" | echo o; printf e >&2; exit 1 #o | | old |     | e   |
      ERR where "#(.*)" gives output "$1" | echo o #o                   |     | old |     | old | it succeeded, which no file
      """)
  void rewritesTheFilesBesideATest(
      String clauses,
      String body,
      String output,
      String error,
      String newOutput,
      String newError,
      String refusal)
      throws IOException {
    String written =
        clauses
            .replace("OUT", "with output in \"%(stem).out\"")
            .replace("ERR", "with error in \"%(stem).err\"");
    InProcess command =
        new InProcess(folder)
            .write("a.sh", body)
            .write("t.md", document("sh", pragma("Tests are the files \"~/*.sh\" " + written)));
    if (output != null) {
      command.write("a.out", output);
    }
    if (error != null) {
      command.write("a.err", error);
    }

    check(command.run("--update ~/t.md"), refusal);
    assertThat(Arrays.asList(command.read("a.out"), command.read("a.err")))
        .containsExactly(newOutput, newError);
    assertThat(command.read("a.sh")).isEqualTo(body);
  }

  @Test
  void writesNoTemporaryPathToAnErrorFile() throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write("a.sh", "echo new; echo $1 >&2")
            .write("a.out", "old")
            .write(
                "t.md",
                document(
                    "sh %(test-body-file) %(temp-dir)",
                    pragma(
                        "Tests are the files \"~/*.sh\" that succeed",
                        "with output in \"%(stem).out\" with error in \"%(stem).err\"")));
    suite.run("--update ~/t.md").hasStatus(1).tells("names a temporary file");
    assertThat(suite.read("a.err")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # a prints | b prints | options       | expectation after | refusal
      new        | new      |               | new |
      new        | other    |               | old | the implementations a and b disagree
      new        | old      |               | old | the implementations a and b disagree
      new        | other    | --reference a | new |
      old        | other    | --reference a | old |
      """)
  void takesAnOutcomeOnlyIfAllThatCountGaveIt(
      String a, String b, String options, String after, String refusal) throws IOException {
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md",
                named("a", "echo " + a)
                    + named("b", "echo " + b)
                    + testsFor("F")
                    + block("| x", "= old"));

    Exit exit = command.run("--update ~/t.md " + requireNonNullElse(options, ""));
    assertThat(command.read("t.md")).endsWith(block("| x", "= " + after));
    assertThat(exit.err()).matches(refusal == null ? "" : "(?s).*not updated: " + refusal + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~/spec.txt:3  | spec.txt:3: error: not updated: the examples of a specification are left alone
      ~/cases.txt:2 | cases.txt:2: error: not updated: its expectation comes from a listing command
      """)
  void leavesExamplesAndListingsAlone(String test, String refusal) throws IOException {
    MixedSuite.in(folder)
        .run("--update ~/impl.md ~/suite.md " + test)
        .hasTotals(1, 1)
        .tells(refusal);
  }

  @Test
  void aRerunAlsoMakesTheRunsThatPassedTheTest() throws IOException {
    String text =
        named("good", "cat")
            + named("bad", "echo wrong")
            + testsFor("F")
            + echo("right")
            + echo("wrong2");
    InProcess command = new InProcess(folder).write("t.md", text);
    command.run("--report json=~/last.json ~/t.md:11").hasTotals(2, 1);

    command.run("--update --rerun-failed ~/last.json ~/t.md").hasTotals(2, 1).tells("disagree");
    assertThat(command.read("t.md")).isEqualTo(text);
  }

  private static void check(Exit exit, String refusal) {
    if (refusal == null) {
      exit.hasTotals(1, 0).isSilent();
    } else {
      exit.hasTotals(1, 1).tells("not updated: ", refusal);
    }
  }
}
