package dev.falderal.cli;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.MixedSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RerunCommandLineTest {
  @TempDir Path folder;

  @Test
  void aListedTestWithNoFileIsChosenByItsId() throws IOException {
    new InProcess(folder)
        .write(
            "list",
            "{\"body\": \"false\", \"status\": 0}\n{\"body\": \"true\", \"status\": 0, \"file\": \"f\"}")
        .write(
            "t.md",
            Documents.document(
                "sh", Documents.pragma("Tests are listed by shell command \"cat ~/list\"")))
        .run("--format pretty ~/t.md")
        .prints(" --id ");
  }

  @Test
  void aTestThatAnUpdateHasMovedIsChosenByItsNewLine() throws IOException {
    String growsByTwoLines = Documents.block("| seq 3", "= old");
    String isRefused = Documents.block("| kill -9 $$", "= old");

    Exit update =
        new InProcess(folder)
            .write("t.md", document("sh", growsByTwoLines, isRefused))
            .run("--update --format pretty ~/t.md");

    assertThat(update.reruns()).containsExactly("falderal t.md:10");
  }

  @Test
  void aNameThatWouldOtherwiseBeSplitStaysDefined() throws IOException {
    new InProcess(folder)
        .write("vm.md", Documents.namedShell("vm"))
        .write("jit.md", Documents.namedShell("vm/jit"))
        .write("a.sh", "false # not on vm/jit")
        .write(
            "t.md",
            Documents.testsFor("F")
                + Documents.pragma(
                    "Tests are the files \"~/a.sh\" that succeed",
                    "where \"not on (.*)\" skips the test on \"$1\""))
        .run("--format pretty ~/vm.md ~/jit.md ~/t.md")
        .prints("rerun: falderal --implementation vm vm.md jit.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      impl.md plain.md:10
      impl.md suite.md:3
      impl.md suite.md t/sub/two.in
      impl.md suite.md spec.txt:9
      impl.md suite.md cases.txt:2
      """)
  void eachTestHasALineThatRunsItAlone(String arguments) throws IOException {
    InProcess command = MixedSuite.in(folder);
    String rerun = "rerun: falderal " + arguments + "\n";

    command.run("--format pretty ~/impl.md ~/plain.md ~/suite.md").prints(rerun);
    command
        .run("--format pretty " + arguments.replaceAll("(^| )(?=\\w)", "$1~/"))
        .hasTotals(1, 1)
        .prints(rerun);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # a document that also defines the implementation | the test | its rerun line
      plain.md | suite.md:3 | plain.md:0 suite.md:3
      plain.md | spec.txt:3 | plain.md:0 suite.md spec.txt:3
      suite.md | plain.md:5 | plain.md:5 suite.md:0
      """)
  void aDocumentThatIsNeededForItsDefinitionsAddsNoTests(
      String defining, String test, String arguments) throws IOException {
    InProcess command = MixedSuite.in(folder);
    command.write(defining, command.read(defining) + command.read("impl.md"));

    assertThat(command.run("--format pretty ~/plain.md ~/suite.md").out().split("✗ "))
        .filteredOn(failure -> failure.startsWith(test + " "))
        .singleElement()
        .asString()
        .contains("rerun: falderal " + arguments + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      # GOOD and BAD stand for definitions of F | the rerun line                       | the name in it
      good.md bad.md t.md                 | bad.md t.md:3                              | bad
      both.md t.md                        | --implementation b both.md t.md:3          | b
      good.md -f BAD t.md                 | -f BAD t.md:3                              | command-line
      -f GOOD -f BAD t.md                 | -f GOOD -f BAD --implementation command-line-2 t.md:3 | command-line-2
      --as x -f GOOD --as y -f BAD t.md   | --as y -f BAD t.md:3                       | y
      own.md -f BAD                       | -f BAD --implementation command-line own.md:5 | command-line
      own.md -c F --as own -f BAD         | -c F --as own -f BAD --implementation own own.md:5 | own
      good.md bad.md t.md --reference good --known-failures known --skip z -j2 | bad.md t.md:3 | bad
      good.md bad.md t.md --timeout 9 -b  | --timeout 9 bad.md t.md:3                  | bad
      good.md g.md bad.md two.md          | bad.md two.md:3                            | bad
      g.md gated.md two.md                | gated.md two.md:3                          | gated
      a/bad.md bad.md t.md                | --implementation bad-2 a/bad.md bad.md t.md:3 | bad-2
      good.md bad.md agree.md --reference good | --reference good good.md bad.md agree.md t.in | bad
      """)
  void namesOnlyTheImplementationThatFailed(String arguments, String rerun, String name)
      throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("good.md", implementedBy("cat"))
            .write("a/bad.md", implementedBy("cat"))
            .write("bad.md", implementedBy("echo wrong"))
            .write("both.md", named("a", "cat") + named("b", "echo wrong"))
            .write("g.md", implementedBy("G", "cat"))
            .write("gated.md", implementedBy("echo wrong") + gated("G", "cat", "false"))
            .write("own.md", document("cat", echo("a")))
            .write("t.md", testsFor("F") + echo("a"))
            .write("two.md", testsFor("F") + echo("a") + testsFor("G") + echo("b"))
            .write(
                "agree.md",
                testsFor("F")
                    + pragma("Tests are the files \"~/t.in\" on which implementations agree"))
            .write("t.in", "a")
            .write("known", "# falderal known failures, format 1\n");
    String line = "rerun: falderal " + withDefinitions(rerun) + "\n";
    for (String words : List.of(arguments, rerun)) {
      String inFolder = words.replaceAll("\\S+\\.(md|in)|(?<= )known", "~/$0");
      command
          .run("--format pretty " + withDefinitions(inFolder))
          .prints(" on " + name + "\n", line, "failures: 1\n");
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "-2, 1", ":2, 1"})
  void anIdPicksItsCopies(String number, int runs) throws IOException {
    InProcess command =
        new InProcess(folder).write("t.md", document("cat", echo("a"), echo("a"), echo("b")));
    String id =
        command.run("--format json ~/t.md").out().replaceFirst("(?s).*?\"id\": \"(\\w+).*", "$1");
    command.run("--id " + id + number + " ~/t.md").hasTotals(runs, 0);
  }

  @Test
  void anOrdinaryTestIsRunAgainWithoutScenarios() throws IOException {
    Exit exit =
        new InProcess(folder)
            .write("t.md", document("echo wrong", echo("a")))
            .write("samples.md", "```sh\nfalse\n```\n")
            .run("--format pretty --scenarios sh ~/t.md ~/samples.md");
    assertThat(exit.reruns())
        .containsExactly("falderal t.md:5", "falderal --scenarios sh samples.md:2");
  }

  @Test
  void aLineThatWouldHoldAControlCharacterIsLeftOut() throws IOException {
    Exit exit =
        new InProcess(folder)
            .write("t.md", testsFor("F") + echo("a"))
            .run("--format pretty -f 'F:shell command \"echo \033\"' ~/t.md")
            .hasTotals(1, 1);
    assertThat(exit.reruns()).isEmpty();
  }

  private static String withDefinitions(String words) {
    return words
        .replace("GOOD", "'F:shell command \"cat\"'")
        .replace("BAD", "'F:shell command \"echo wrong\"'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tests are the files \"~/t.in\" that succeed",
        "Tests are listed by shell command \"cat ~/list\""
      })
  void aTestThatSharesItsPlaceIsPickedByItsId(String source) throws IOException {
    String listed = "{\"name\": \"same\", \"body\": \"a\", \"status\": 0}\n";
    InProcess command =
        new InProcess(folder)
            .write("t.in", "a")
            .write("list", listed + listed)
            .write("t.md", document("false", pragma(source), pragma(source)));

    assertThat(command.run("-v --format pretty ~/t.md").reruns())
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .allSatisfy(
            line -> {
              assertThat(line).matches("falderal t.md:\\d --id \\w{16}:\\d");
              command
                  .run("--format pretty " + line.replace("falderal ", "~/"))
                  .hasTotals(1, 1)
                  .prints(line);
            });
  }

  @Test
  void aTestThatIsLeftWithoutAnExpectationHasNoLine() throws IOException {
    InProcess command =
        new InProcess(folder).write("t.md", document("sh", Documents.block("| kill -9 $$")));
    assertThat(command.run("--update --format pretty ~/t.md").hasTotals(1, 1).reruns()).isEmpty();
  }
}
