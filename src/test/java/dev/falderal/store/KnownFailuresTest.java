package dev.falderal.store;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownFailuresTest {
  private static final String KNOWN = "--known-failures ~/known ~/impl.md ";
  private static final String RECORD = "--update-known-failures " + KNOWN;
  private static final String STRICT = pragma("Standard error is empty unless expected");
  private static final String FILES = pragma("Tests are the files \"~/t/*.in\" that fail");

  private InProcess suite;

  /** One test passes in a.md, and fails by the rules of b.md. */
  @BeforeEach
  void writeTwins(@TempDir Path folder) throws IOException {
    suite =
        new InProcess(folder)
            .write("impl.md", implementedBy("cat; echo noise >&2"))
            .write("a.md", testsFor("F") + echo("x"))
            .write("b.md", testsFor("F") + STRICT + echo("x"))
            .write("files.md", testsFor("F") + FILES)
            .write("t/one.in", "")
            .write("t/two.in", "");
  }

  private String known() throws IOException {
    return suite.relative(suite.read("known")).replaceAll("[0-9a-f]{16}", "ID").split("\n", 2)[1];
  }

  /** Leaves the file as the earlier releases wrote it. */
  private void dropTheNewFields() throws IOException {
    suite.write("known", suite.read("known").replaceAll(" #\\w+=\\S+", ""));
  }

  @Test
  void aLineHasOnlyTheFieldsThatItsIdDoesNotImply() throws IOException {
    suite
        .write("s.md", "```sh\nfalse\n```\n")
        .run(RECORD + "--scenarios sh ~/a.md ~/b.md ~/files.md ~/t/one.in ~/s.md");

    assertThat(known())
        .isEqualTo(
            """
        impl b.md ID-2 #copy=1 # x
        impl t/one.in ID #from=files.md # t/one.in
        sh s.md ID #scenarios=sh # false
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "~/a.md ~/b.md, ~/b.md ~/a.md, 2",
    "~/a.md ~/b.md, ~/b.md, 1",
    "~/b.md, ~/a.md, 1",
    "~/files.md, ~/files.md, 2"
  })
  void aLineFromAnEarlierReleaseFindsItsTest(String recorded, String run, int runs)
      throws IOException {
    suite.run(RECORD + recorded).hasStatus(0);
    dropTheNewFields();

    suite.run(KNOWN + run).hasTotals(runs, 0);
  }

  @ParameterizedTest
  @CsvSource({"~/c.md", "~/b.md ~/c.md"})
  void aLineFollowsATestThatMoves(String documents) throws IOException {
    suite.run(RECORD + "~/b.md");
    suite.write("c.md", suite.read("b.md")).write("b.md", testsFor("F"));

    suite.run(KNOWN + documents).hasTotals(1, 0).prints("Known failures");
    suite.run(RECORD + documents);
    assertThat(known()).isEqualTo("impl c.md ID # x\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # deleted   | then named        | lines left | note
      t/one.in    | ~/files.md        | 2 | dropped 1 run
      t/one.in    | ~/files.md ~/t/two.in | 2 | dropped 1 run
      t/one.in    | ~/more/d.md       | 3 | there is no t/one.in
      more/c.md   | ~/more/d.md       | 3 | there is no more/c.md
      more/c.md   | ~/more            | 3 | there is no more/c.md
      """)
  void aLineIsDroppedOnlyByARoundThatWouldHaveFoundItsTest(
      String deleted, String named, int left, String note) throws IOException {
    suite.write("more/c.md", suite.read("b.md")).write("more/d.md", testsFor("F") + echo("y"));
    suite.run(RECORD + "~/files.md ~/more");
    Files.delete(suite.folder().resolve(deleted));

    Exit exit = suite.run(RECORD + named).hasStatus(0);
    assertThat(known()).hasLineCount(left);
    assertThat(exit.err()).contains(note);
  }

  @Test
  void aRoundOfAnotherLanguageKeepsAnOldScenarioLine() throws IOException {
    String documents = " ~/shells.md ~/sh.md ~/bash.md";
    suite
        .write("shells.md", implementedBy("sh", "sh") + implementedBy("bash", "bash"))
        .write("sh.md", "```sh\nfalse\n```\n")
        .write("bash.md", "```bash\ntrue\n```\n")
        .run(RECORD + "--scenarios sh" + documents);
    String old = suite.read("known").replace(" #scenarios=sh", "");
    suite.write("known", old).run(RECORD + "--scenarios bash" + documents).hasStatus(0);
    assertThat(suite.read("known")).isEqualTo(old).contains("sh.md");
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aRoundWithoutScenariosKeepsTheirLines(boolean isFromAnEarlierRelease) throws IOException {
    suite
        .write("a.md", suite.read("a.md") + "```sh\nfalse\n```\n")
        .run(RECORD + "--scenarios sh ~/a.md");
    if (isFromAnEarlierRelease) {
      dropTheNewFields();
    }

    suite.run(RECORD + "~/a.md").hasStatus(0);
    assertThat(known()).startsWith("sh a.md ID");
  }

  @Test
  void aMergeKeepsTheLinesOfTestsThatNoJobRan() throws IOException {
    suite.run(RECORD + "~/files.md");
    suite.run("--report json=~/one.json ~/impl.md ~/files.md ~/t/one.in");

    suite
        .run("--known-failures ~/known --update-known-failures --merge ~/one.json")
        .hasTotals(1, 0);
    assertThat(known()).hasLineCount(2);
  }

  @Test
  void aLineFollowsItsDocumentToAnotherFolder() throws IOException {
    suite.run(RECORD + "~/a.md ~/b.md ~/files.md");
    for (String name : List.of("a.md", "b.md", "files.md")) {
      suite.write("new/" + name, suite.read(name));
    }
    // The first installation of a recipe may well stay.
    Files.delete(suite.folder().resolve("b.md"));

    suite.run(KNOWN + "~/new/b.md ~/new/a.md ~/new/files.md").hasTotals(4, 0);
  }
}
