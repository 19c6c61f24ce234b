package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests with no expectation, {@code --reference} and {@code --reduce}. */
class AgreementIT extends Workspace {
  private static final String CORPUS =
      testsFor("F") + pragma("Tests are the files \"s/*\"", "on which implementations agree");
  private static final String THREE =
      named("x", "cat") + named("y", "cat -") + named("z", "rev") + CORPUS;

  @BeforeEach
  void writeCorpus() {
    write("s/same", "aba\n");
    write("s/differs", "ab\n");
  }

  @Test
  void thoseOutsideTheLargestGroupFail() {
    test(THREE, "--format", "pretty", "-j2")
        .hasTotals(6, 1)
        .prints("s/differs:1 on z", "x, y | z", "(- x, y; + z)", "+ba")
        .isSilent();
    falderal("--implementation", "x", "--implementation", "z", "t.md").hasTotals(4, 2);
    falderal("--implementation", "x", "t.md").hasStatus(1).tells("two implementations");
  }

  @Test
  void theReferenceIsRightAndAlwaysRuns() {
    test(THREE, "--reference", "z").hasTotals(6, 2);
    falderal("--reference", "z", "--implementation", "x", "t.md").hasTotals(4, 1);
    falderal("--reference", "nobody", "t.md").hasStatus(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exit 1        | echo other; exit 2 | 0
      exit 127      | exit 127           | 4
      kill -SEGV $$ | kill -SEGV $$      | 4
      sleep 9       | sleep 9            | 4
      true          | false              | 4
      echo a        | printf 'a\\377'    | 4
      """)
  void whichOutcomesAgree(String one, String other, int failures) {
    test(named("x", one) + named("y", other) + CORPUS, "--timeout", "0.5").hasTotals(4, failures);
  }

  @Test
  void theRulesForOutputsApply() {
    test(named("x", "echo [1.0]")
            + named("y", "echo [ 1 ]")
            + pragma("Outputs are compared as JSON")
            + CORPUS)
        .hasTotals(4, 0);
  }

  @Test
  void shardsKeepATestTogetherAndKnownFailuresApply() {
    String whole = test(THREE).out();
    shell("for i in 1 2; do falderal --shard $i/2 --report json=$i.json t.md; done");
    assertThat(falderal("--merge", "1.json", "2.json").out()).isEqualTo(whole);
    falderal("--known-failures", "k", "--update-known-failures", "t.md");
    falderal("--known-failures", "k", "t.md").hasTotals(6, 0);
  }

  @Test
  void theLibraryRunsACaseWithItsPeers() {
    write("t.md", THREE.replace("s/*", folder + "/s/*"));
    try (Suite suite = Suite.builder().documents(folder.resolve("t.md")).build()) {
      assertThat(suite.cases().stream().map(suite::run).filter(CaseResult::isFailure))
          .singleElement()
          .satisfies(
              it ->
                  assertThat(it.testCase().implementation() + it.reason())
                      .startsWith("zthe implementations disagree"));
    }
  }

  @Test
  void updateSidesWithTheReferenceAndJudgesTheOthersAgain() {
    test(
            named("x", "cat") + named("z", "rev") + testsFor("F") + echo("ab"),
            "--update",
            "--reference",
            "z")
        .hasTotals(2, 1)
        .prints("\"cat\"");
    assertThat(read("t.md")).endsWith(block("| ab", "= ba"));
  }

  @Test
  void aReducedCaseCanBePastedAndNoCandidateIsRunTwice() {
    String body = "f(a, [b, Q, c])\n" + "more words\n".repeat(60);
    write("s/differs", body);
    String definitions = named("x", "cat") + named("y", "sh y %(test-body-file)");
    write("y", "cksum < $1 >> tried; tr Q R < $1");
    String pasted =
        test(definitions + CORPUS, "--reduce", "s/differs", "--reference", "x", "-j2")
            .hasStatus(0)
            .prints("    | Q\n    = Q\n", "y: output \"R\"")
            .out();
    assertThat(read("tried").lines().skip(1)).doesNotHaveDuplicates();
    assertThat(read("s/differs")).isEqualTo(body);
    test(definitions + testsFor("F") + pasted).hasTotals(2, 1).isSilent();
  }

  @Test
  void aCrashNeedsNoSecondImplementationAndAnEndlessCutIsSurvived() {
    test(
            document(
                "sh %(test-body-file)",
                block(
                    "| echo a",
                    "| stop=1",
                    "| until [ $stop ]; do :; done",
                    "| grep -q x && kill -SEGV $$",
                    "+ a",
                    "+ x y",
                    "= never")),
            "--reduce",
            "t.md:5")
        .hasStatus(0)
        .prints("signal 11", "    | kill -SEGV $$\n");
  }

  @Test
  void theInputIsReducedToo() {
    test(
            named("x", "cat %(test-input-file)")
                + named("y", "tr Q R < %(test-input-file)")
                + testsFor("F")
                + block("| a", "+ b", "+ c Q", "= x"),
            "--reduce",
            "t.md")
        .prints("    | \n    + Q\n");
  }

  @Test
  void whatDoesNotDifferOrRepeatIsNotReduced() {
    test(THREE, "--reduce", "s/same").hasStatus(1).tells("the implementations agree");
    falderal("--reduce", "s", "t.md").hasStatus(1).tells("takes one test");
    test(named("x", "cat") + named("y", "mkdir seen 2>&- || cat") + CORPUS, "--reduce", "s/same")
        .hasStatus(1)
        .tells("did not repeat");
  }

  @Test
  void aSignalPrintsTheSmallestCaseSoFar() throws Exception {
    write("s/differs", "Q\n" + "word\n".repeat(99));
    write("t.md", named("x", "cat") + named("y", "echo >> runs; sleep 0.3; tr Q R") + CORPUS);
    Running running = start("--reduce", "s/differs", "t.md");
    Await.until("some candidates", () -> exists("runs") && read("runs").length() > 3);
    running.signal("TERM").finish().hasStatus(143).prints("    | Q\n");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void agreeingOnlyByFailingDrawsAWarning() {
    test(named("x", "false") + named("y", "exit 2") + CORPUS)
        .hasTotals(4, 0)
        .tells("failed on every one");
  }
}
