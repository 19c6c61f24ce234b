package dev.falderal.source;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeFolderTest {
  private static final String RUN = "--run 'cut -c1 %(test-body-file)' ";

  private InProcess command;

  @BeforeEach
  void writeSuites(@TempDir Path folder) throws IOException {
    command =
        new InProcess(folder)
            .write("the [book]/test/if/a.lox", "1 // expect: 1\n")
            .write("the [book]/test/for/b.lox", "2 // expect: 3\n")
            .write("the [book]/test/limit/c.lox", "4 // expect: 5\n")
            .write("other/test/for/b.lox", "3 // expect: 3\n")
            .write("t.md", pragma("Include recipe \"jlox\" in \"the [book]\""));
  }

  @Test
  void globsAndExceptionsStartFromTheRecipesFolder() {
    command.run(RUN + "~/t.md").hasTotals(2, 1).isSilent();
    command.run(RUN + "~/t.md '~/the [book]/test/if'").hasTotals(1, 0);
  }

  @Test
  void oneRecipeIsReadOnceForEachFolder() throws IOException {
    command.write(
        "u.md",
        pragma("Include recipe \"jlox\" in \"other\"")
            + pragma("Include recipe \"jlox\" in \"other/../the [book]/\""));
    command.run(RUN + "~/t.md ~/u.md").hasTotals(3, 1);
  }

  @Test
  void namesBesideATestStartFromThatFolderToo() throws IOException {
    command
        .write("c/tests/single-exec/1.c", "one\n")
        .write("c/tests/single-exec/1.c.expected", "one\n")
        .write("t.md", pragma("Include recipe \"c-testsuite\" in \"c\""));
    command.run("--run cat ~/t.md").hasTotals(1, 0);
  }

  @Test
  void aListingRunsThereAndTheImplementationDoesNot() throws IOException {
    Programs.require("python3");
    command
        .write("jq/tests/jq.test", "1\nnull\n1\n\n%%FAIL\n{\njq: error\n\nempty\nnull\n\n")
        .write("t.md", pragma("Include recipe \"jq\" in \"jq\""));
    command
        .run("--run 'test -f pom.xml && cat %(test-body-file)' ~/t.md ~/jq/tests/jq.test:1")
        .hasTotals(1, 0);
  }

  @Test
  void storedFilesHoldNoPathOfTheInstallation() throws IOException {
    command.run(
        RUN + "--report json=~/r.json --known-failures ~/k.txt --update-known-failures ~/t.md");
    assertThat(command.read("r.json") + command.read("k.txt"))
        .contains("the [book]/@recipes/jlox.md")
        .doesNotContain("doc/recipes");
    command.run(RUN + "--known-failures ~/k.txt ~/t.md").hasTotals(2, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Include recipe \"lox\" | there is no recipe \"lox\"; the recipes are c-testsuite, clox",
        "Include recipe \"jlox\" in \"absent\" | absent: there is no such folder",
        "Include recipe jlox | unknown pragma"
      })
  void aRecipeThatCannotBeReadIsAnErrorAtItsPragma(String text, String message) throws IOException {
    command.write("t.md", pragma(text));
    command.run(RUN + "~/t.md").hasStatus(1).tells("t.md:1: error: " + message);
  }

  @Test
  void anUnknownRecipeOnTheCommandLineIsWrongUsage() {
    command.run("--recipe ../format --run true").hasStatus(2).tells("commonmark, jlox");
  }

  @Test
  void runIsNamedByAsAndMayBeRepeated() {
    command
        .run("--format pretty --as cut " + RUN + "--as three --run 'echo 3' ~/t.md")
        .hasTotals(4, 2)
        .prints(
            "--as three --run 'echo 3' 'the [book]/@recipes/jlox.md' 'the [book]/test/if/a.lox'");
  }

  @Test
  void runNeedsOneFunctionalityThatHasTests() throws IOException {
    command.write("u.md", implementedBy("cat") + testsFor("F") + echo("a"));
    command.run(RUN + "~/t.md ~/u.md").hasStatus(2).tells("\"Lox\", \"F\"", "-f 'Lox:shell");
    command.run(RUN + "-k F ~/t.md ~/u.md").hasTotals(2, 1);
  }

  @Test
  void aRerunThatLeavesTheRecipeOutHandsOnItsFailures() throws IOException {
    command.write("own.md", testsFor("Lox") + Documents.block("| 5", "= 6"));
    String stored = "--report json=~/r.json ";
    command.run(RUN + stored + "~/t.md ~/own.md").hasTotals(3, 2);
    String rerun = "--run 'echo 6 #%(test-body-file)' --rerun-failed ~/r.json " + stored;
    command.run(rerun + "~/own.md").hasTotals(1, 0).tells("still to be rerun: 1 run");
    command.run(rerun + "~/t.md ~/own.md").hasTotals(1, 1);
  }

  @Test
  void aKnownFailureOfOneRecipeIsNotThatOfAnother() throws IOException {
    command.write("u.md", pragma("Include recipe \"clox\" in \"the [book]\""));
    String known = RUN + "--known-failures ~/k.txt ";
    command.run(known + "--update-known-failures ~/t.md").hasTotals(2, 0);
    command.run(known + "~/u.md").hasTotals(3, 2);
    command.run(known + "--update-known-failures ~/u.md").hasTotals(3, 0);
    command.run(known + "~/t.md").hasTotals(2, 0);
  }

  @Test
  void aRecipeThatIsNotReadHasLostNoTests() throws IOException {
    command.write("own.md", testsFor("Lox") + echo("5"));
    command.run(RUN + "--report json=~/r.json ~/t.md ~/own.md");
    command.run(RUN + "--format pretty --baseline ~/r.json ~/own.md").prints("0 removed");
  }
}
