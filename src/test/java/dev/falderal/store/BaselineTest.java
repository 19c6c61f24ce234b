package dev.falderal.store;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private InProcess command;

  /** Since main.json, t.md:5 broke, t.md:8 was mended, one test went and two came. */
  @BeforeEach
  void change(@TempDir Path folder) throws IOException {
    command =
        new InProcess(folder)
            .write("t.md", document("sed s/two/2/", echo("one"), echo("two"), echo("gone")))
            .write("u.md", testsFor("F") + echo("same"));
    command.run("--report json=~/main.json ~/t.md ~/u.md").hasTotals(4, 1);
    command.write(
        "t.md", document("sed s/one/1/", echo("one"), echo("two"), echo("*one*"), echo("new")));
    command.run("--report json=~/new.json ~/t.md ~/u.md").hasTotals(5, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "pretty, ~/t.md ~/u.md",
    "pretty, ~/t.md",
    "markdown, ~/u.md ~/t.md",
    "markdown, --merge ~/new.json",
    "github, --merge ~/new.json"
  })
  void listsWhatChangedAndCountsWhatCameAndWent(String format, String arguments) {
    Exit exit = command.run("--baseline ~/main.json --format " + format + " " + arguments);
    assertThat(exit.hasStatus(1).isSilent().out())
        .containsSubsequence(
            "Newly failing (2)", "t.md:5 on t", "t.md:11 on t", "Newly passing (1)", "t.md:8 on t")
        .contains("2 tests added, 1 removed");
  }

  @Test
  void aTestThatIsNotSelectedIsNotRemoved() {
    command
        .run("--baseline ~/new.json --format pretty ~/t.md:8 ~/u.md:0")
        .hasTotals(1, 0)
        .prints("0 tests added, 0 removed");
  }

  @Test
  void titlesStayText() {
    command.run("--baseline ~/main.json --format markdown ~/t.md").prints("on t: \\*one\\*\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.json", "u.md"})
  void aBaselineThatCannotBeReadChangesNoExitStatus(String file) {
    command
        .run("--strict --format markdown --baseline ~/" + file + " ~/t.md:8")
        .hasStatus(0)
        .prints("The baseline cannot be used")
        .tells(file + ": note: ");
  }

  @Test
  void onlyNewResultsMayReplaceIt() {
    command.run("--baseline ~/main.json --report markdown=~/main.json ~/t.md").hasStatus(2);
    String arguments = "--format pretty --baseline ~/main.json --report json=~/main.json ~/t.md";
    command.run(arguments).prints("Newly failing (2)");
    assertThat(command.run(arguments).out()).doesNotContain("Newly");
  }

  @Test
  void resultsOfTheFirstFormatWillDo() {
    command
        .run("--format pretty --baseline tests/format-1/results.json ~/t.md")
        .prints("4 tests added");
  }

  @Test
  void anAddedCopyOfATestIsNewToo() throws IOException {
    command.write("v.md", testsFor("F") + echo("one"));
    command
        .run("--baseline ~/new.json --format pretty ~/t.md ~/v.md")
        .prints("Newly failing (1):\n✗ v.md:3");
  }

  @Test
  void theTestsOfADocumentThatIsNoLongerIncludedAreRemoved() throws IOException {
    command.write("all.md", pragma("Include \"t.md\"") + pragma("Include \"u.md\""));
    command.run("--report json=~/main.json ~/all.md");
    String compare = "--baseline ~/main.json --format pretty ";
    command.write("all.md", pragma("Include \"t.md\""));
    command.run(compare + "~/all.md").prints("0 tests added, 1 removed");
    command.run(compare + "~/t.md").prints("0 tests added, 0 removed");
  }
}
