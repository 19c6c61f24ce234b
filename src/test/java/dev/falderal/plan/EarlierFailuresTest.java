package dev.falderal.plan;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EarlierFailuresTest {
  private static final String LOOP = "--rerun-failed ~/last.json --report json=~/last.json ";
  private static final String ALL = "~/impl.md ~/a.md ~/b.md";
  private static final String FAILING = Documents.block("| right", "= wrong");

  private InProcess suite;

  /** Both tests fail, and then the implementation is mended for the first alone. */
  @BeforeEach
  void failTwoTests(@TempDir Path folder) throws IOException {
    suite =
        new InProcess(folder)
            .write("impl.md", implementedBy("sh ~/impl"))
            .write("a.md", testsFor("F") + "First.\n\n" + echo("a"))
            .write("b.md", testsFor("F") + "Second.\n\n" + echo("b"))
            .write("impl", "true");
    suite.run("--report json=~/last.json " + ALL).hasTotals(2, 2);
    suite.write("impl", "echo a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~/impl.md ~/a.md",
        "--filter First " + ALL,
        "--skip Second " + ALL,
        "--shard 1/2 " + ALL
      })
  void aFailureThatIsNotReachedIsKeptUntilItPasses(String partial) throws IOException {
    suite.run(LOOP + partial).hasTotals(1, 0).tells("still to be rerun: 1 run");
    suite.run(LOOP + ALL).hasTotals(1, 1);
    suite.write("impl", "cat").run(LOOP + ALL).hasTotals(1, 0).isSilent();
    suite.run(LOOP + ALL).hasStatus(0).tells("nothing failed");
  }

  @Test
  void aNewTestDoesNotStandForAFailureThatMayHaveMovedToAnUnreadDocument() throws IOException {
    suite.write("impl", "sed s/a/wrong/").write("a.md", testsFor("F") + echo("new"));
    suite.write("b.md", suite.read("b.md") + echo("a"));
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 0);
    suite.write("impl", "sed s/a/wrong/").run(LOOP + ALL).hasStatus(1).prints("wrong");
  }

  @Test
  void aFailureThatFailFastDidNotReachIsKept() throws IOException {
    suite.write("impl", "true").run(LOOP + "--fail-fast " + ALL).hasTotals(1, 1);
    suite.write("impl", "echo a").run(LOOP + ALL).hasTotals(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"c, 2", "a, 2", "c|d, 3"})
  void anEditedFailureIsRerunAsWhatStandsInItsPlace(String bodies, int runs) throws IOException {
    String tests =
        Stream.of(bodies.split("\\|")).map(Documents::echo).collect(Collectors.joining());
    suite.write("impl", "true").write("b.md", testsFor("F") + tests);
    suite.run(LOOP + ALL).hasTotals(runs, runs).tells("new or edited are run too");
    suite.run(LOOP + ALL).hasTotals(runs, runs).isSilent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"impl.md", "b.md"})
  void aFailureFollowsItsTestToAnotherFunctionality(String definedIn) throws IOException {
    suite.write("b.md", testsFor("G") + echo("b"));
    suite.write(definedIn, suite.read(definedIn) + implementedBy("G", "true"));
    suite.run(LOOP + ALL).hasTotals(2, 1);
  }

  @Test
  void aFailureIsKeptWhileItsTestMayBeInADocumentThatWasNotRead() throws IOException {
    suite.write("a.md", suite.read("a.md") + echo("moved and edited")).write("b.md", testsFor("F"));
    suite.run(LOOP + "--cavalier ~/impl.md ~/b.md");
    suite.run(LOOP + ALL).hasTotals(2, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/a.md", "~/a.md ~/c.md", "~/c.md"})
  void aMovedFailureOutlastsARerunOfOnlyItsNewDocument(String documents) throws IOException {
    String home = documents.substring(documents.lastIndexOf('/') + 1);
    suite.write("c.md", testsFor("F") + echo("a"));
    suite.write(home, suite.read(home) + echo("moved and edited")).write("b.md", testsFor("F"));
    suite.run(LOOP + "--cavalier ~/impl.md " + documents);
    suite.run(LOOP + ALL + " ~/c.md").hasStatus(1).prints("moved and edited");
  }

  @Test
  void aRerunOfOneDocumentRemembersTheOthers() throws IOException {
    suite.write("impl", "cat").write("a.md", testsFor("F") + FAILING);
    suite.run("--report json=~/last.json " + ALL).hasTotals(2, 1);
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 1);
    suite.write("a.md", testsFor("F") + echo("new")).write("b.md", testsFor("F") + FAILING);
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 0).tells("still to be rerun: 1 run");
    suite.run(LOOP + ALL).hasStatus(1).prints("wrong");
  }

  @Test
  void aFailureMayHaveMovedToANewDocumentInAFolderThatWasNamed() throws IOException {
    suite.write("impl", "cat").write("d/a.md", testsFor("F") + FAILING);
    suite.run("--report json=~/last.json ~/impl.md ~/d").hasTotals(1, 1);
    suite.write("d/a.md", testsFor("F") + echo("new")).write("d/b.md", testsFor("F") + FAILING);
    suite.run(LOOP + "~/impl.md ~/d/a.md").hasTotals(1, 0).tells("still to be rerun: 1 run");
    suite.run(LOOP + "~/impl.md ~/d").hasStatus(1).prints("wrong");
  }

  @Test
  void resultsWithoutAnInventoryAreFollowedThroughAPartialRerun() throws IOException {
    suite.write("last.json", suite.read("last.json").replace("\"inventory\"", "\"unknown\""));
    suite.write("a.md", suite.read("a.md") + FAILING).write("b.md", testsFor("F"));
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 0);
    suite.run(LOOP + ALL).hasStatus(1).prints("wrong");
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "--update, 1"})
  void aFileThatIsMovedDuringTheRoundIsFollowed(String options, int failures) throws IOException {
    String files = Documents.pragma("Tests are the files \"~/*.sh\" that succeed");
    String outdated = Documents.block("| echo new", "= old");
    suite.write("impl", "sh").write("a.md", testsFor("F") + files + outdated);
    suite.write("1.sh", "true").write("2.sh", "false").write("3.sh", "mv ~/2.sh ~/1.sh");
    suite.run(options + " --report json=~/last.json ~/impl.md ~/a.md").hasTotals(4, failures);
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(failures, failures);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--report json=~/other.json", "--rerun-failed ~/last.json"})
  void aRunReadsItsFilesAsTheBuildAndEarlierTestsLeftThem(String options) throws IOException {
    String build = "Implementation \"impl\" is built by shell command \"cp ~/built ~/1.out\"";
    String files = "Tests are the files \"~/*.sh\" with output in \"%(stem).out\"";
    suite.write("impl", "sh").write("impl.md", Documents.pragma(build) + suite.read("impl.md"));
    suite.write("a.md", testsFor("F") + Documents.pragma(files)).write("built", "old");
    suite.write("1.sh", "cp ~/built ~/2.out; echo new").write("1.out", "old");
    suite.write("2.sh", "echo new").write("2.out", "old");
    suite.run("--report json=~/last.json ~/impl.md ~/a.md").hasTotals(2, 2);

    suite.write("built", "new").run(options + " ~/impl.md ~/a.md").hasTotals(2, 0);
  }

  @Test
  void aFailureIsFollowedThroughAnUpdateThatIsUndone() throws IOException {
    String original = suite.read("b.md");
    String all = "~/other.md " + ALL;
    suite.write("other.md", implementedBy("sed s/b/c/"));
    suite.run("--update --reference impl --report json=~/last.json " + all).hasTotals(4, 1);
    suite.write("b.md", original).run(LOOP + all).hasTotals(1, 1);
  }

  @Test
  void casesThatShareAnIdAreAllRerunAfterAnEdit() throws IOException {
    String cases =
        Documents.pragma(
            "Tests are the cases in \"~/c.t\"",
            "where \"^==\" starts a test",
            "where \"^--\" starts the output");
    String text = "==\n--\n%s\n==\n--\n%s\n";
    suite.write("b.md", testsFor("F") + cases).write("c.t", text.formatted("a", "b"));
    suite.run("--report json=~/last.json " + ALL).hasTotals(3, 1);
    suite.run(LOOP + ALL).hasTotals(1, 1);
    suite.write("c.t", text.formatted("b", "a")).run(LOOP + ALL).hasTotals(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"mv bad.sh good.sh, 2", "mv bad.sh good.sh; echo true > bad.sh, 3"})
  void aFailingFileIsFollowedOverAPassingOne(String move, int runs) throws Exception {
    suite
        .write("impl", "sh")
        .write(
            "a.md",
            testsFor("F") + Documents.pragma("Tests are the files \"~/*.sh\" that succeed"));
    suite.write("bad.sh", "false").write("good.sh", "true").write("other.sh", "true");
    suite.run("--report json=~/last.json " + ALL).hasTotals(4, 2);
    new ProcessBuilder("sh", "-c", move).directory(suite.folder().toFile()).start().waitFor();
    suite.run(LOOP + ALL).hasTotals(runs, 2).tells("edited or moved");
  }

  @ParameterizedTest
  @CsvSource({"--reference impl", "''"})
  void aRunWhoseExpectationAnUpdateChangedUnseenIsStillToBeRerun(String options)
      throws IOException {
    suite.write("other.md", implementedBy("cat"));
    suite.run("--report json=~/last.json ~/other.md " + ALL).hasTotals(4, 1);
    suite
        .run(LOOP + options + " --update --implementation impl ~/other.md " + ALL)
        .hasTotals(1, 0)
        .tells("still to be rerun: 1 run");
    suite.run(LOOP + "~/other.md " + ALL).hasTotals(1, 1);
  }

  @Test
  void aFailureStaysWithItsTwin() throws IOException {
    String rule = Documents.pragma("Standard error is empty unless expected");
    suite.write("impl", "cat; echo noise >&2").write("b.md", testsFor("F") + rule + echo("a"));
    suite.run("--report json=~/last.json " + ALL).hasTotals(2, 1);
    suite.run(LOOP + "~/impl.md ~/b.md ~/a.md").hasTotals(1, 1);
  }

  @Test
  void aTwinDoesNotStandForAFailureThatWasEdited() throws IOException {
    suite.write("impl", "true").write("b.md", testsFor("F") + echo("a"));
    suite.run("--report json=~/last.json " + ALL).hasTotals(2, 2);
    suite.write("impl", "cat").write("a.md", testsFor("F") + FAILING);
    suite.run(LOOP + ALL).hasTotals(2, 1);
  }

  @Test
  void equalCopiesAreAllRerunSinceTheyMayHaveChangedPlaces() throws IOException {
    String failing =
        "{\"body\": \"b\", \"output\": \"b\", \"on\": {\"impl\": {\"output\": \"c\"}}}\n";
    String passing = "{\"body\": \"b\", \"output\": \"b\"}\n";
    String listed = Documents.pragma("Tests are listed by shell command \"cat ~/list\"");
    suite
        .write("impl", "cat")
        .write("a.md", testsFor("F") + listed)
        .write("list", failing + passing);
    suite.run("--report json=~/last.json " + ALL).hasTotals(3, 1);
    suite.write("list", passing + failing).run(LOOP + ALL).hasTotals(2, 1);
  }

  @Test
  void theLastScenarioOfADocumentIsFollowedToAnother() throws IOException {
    String scenario = "# Sample\n\n```sh\nexit %d\n```\n\n";
    String both = " --scenarios sh ~/a.md ~/b.md";
    suite.write("a.md", scenario.formatted(1)).write("b.md", scenario.formatted(0));
    suite.run("--report json=~/last.json" + both).hasTotals(2, 1);
    suite.write("a.md", "Prose.\n").write("b.md", suite.read("b.md") + scenario.formatted(2));
    suite.run(LOOP + both).hasTotals(1, 1);
  }

  @Test
  void shardsRetryTheirOwnFailuresAndMerge() throws IOException {
    suite.write("impl", "true");
    for (String i : List.of("1", "2")) {
      String shard = ALL + " --shard " + i + "/2";
      String first = "~/" + i + ".json";
      suite.run(shard + " --report json=" + first).hasTotals(1, 1);
      suite
          .run(shard + " --rerun-failed " + first + " --report json=~/again" + i + ".json")
          .hasTotals(1, 1);
    }
    suite.run("--merge ~/again1.json ~/again2.json").hasTotals(2, 2);
    suite.run("--merge ~/again1.json ~/2.json").hasStatus(1).tells("missing shard");
  }

  @Test
  void aShardRetriesItsOwnFailuresThoughATestWasAddedBeforeThem() throws IOException {
    suite.write("impl", "true").run("--shard 1/2 --report json=~/last.json " + ALL).hasTotals(1, 1);
    suite.write("a.md", testsFor("F") + echo("added") + echo("a"));
    suite.run("--shard 1/2 " + LOOP + ALL + " ~/missing.md").hasStatus(1);
    suite.run("--shard 1/2 " + LOOP + ALL).hasTotals(1, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatTakesThePathOfAFailureDoesNotHideItsMove(boolean isMerged) throws IOException {
    for (String name : List.of("a", "b")) {
      String files = "Tests are the files \"~/" + name + "/*.sh\" that succeed";
      suite.write(name + ".md", testsFor("F") + Documents.pragma(files));
    }
    suite.write("impl", "sh").write("a/1.sh", "false").write("b/1.sh", "true");
    suite.run("--report json=~/last.json " + ALL).hasTotals(2, 1);
    suite.write("a/1.sh", "true").write("b/2.sh", "false");
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 0).tells("still to be rerun: 1 run");
    if (isMerged) {
      suite.run("--merge ~/last.json --report json=~/last.json").hasTotals(1, 0);
    }
    suite.run(LOOP + ALL).hasTotals(2, 1);
    suite.write("b/2.sh", "true").run(LOOP + ALL).hasStatus(0);
    suite.run(LOOP + ALL).tells("nothing failed");
  }

  @Test
  void aRejectedRerunForgetsNothing() throws IOException {
    suite.run(LOOP + ALL + " ~/missing.md").hasStatus(1);
    assertThat(suite.read("last.json")).contains("\"ending\": \"rejected\"");
    suite.run(LOOP + ALL).hasTotals(2, 1);
  }

  @Test
  void aMergeKeepsWhatNoJobReached() {
    suite
        .run("--rerun-failed ~/last.json --report json=~/part.json --filter First " + ALL)
        .hasTotals(1, 0);
    suite.run("--merge ~/part.json --report json=~/last.json").hasTotals(1, 0);
    suite.run(LOOP + ALL).hasTotals(1, 1);
  }

  @Test
  void aFailureGoesWithItsDocument() throws IOException {
    Files.delete(suite.folder().resolve("b.md"));
    suite.run(LOOP + "~/impl.md ~/a.md").hasTotals(1, 0).tells("1 failed test cannot be rerun");
    suite.run(LOOP + "~/impl.md ~/a.md").hasStatus(0).tells("nothing failed");
  }
}
