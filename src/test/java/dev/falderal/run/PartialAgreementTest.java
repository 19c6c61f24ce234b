package dev.falderal.run;

import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Implementations that agree among themselves may still disagree with those that were left out. */
class PartialAgreementTest {
  private static final String ONLY_C_AND_D = " --implementation c --implementation d ~/t.md";

  private InProcess suite;

  @BeforeEach
  void writeTwoCamps(@TempDir Path folder) throws IOException {
    String agree = pragma("Tests are the files \"~/*.in\" on which implementations agree");
    String camps =
        named("a", "echo 1") + named("b", "echo 1") + named("c", "echo 2") + named("d", "echo 2");
    suite = new InProcess(folder).write("x.in", "").write("t.md", camps + testsFor("F") + agree);
  }

  @Test
  void theirFailuresAreStillToBeRerun() {
    suite.run("--report json=~/last.json ~/t.md").hasTotals(4, 4);
    suite
        .run("--rerun-failed ~/last.json --report json=~/last.json" + ONLY_C_AND_D)
        .tells("still to be rerun: 4");
    suite.run("--merge ~/last.json").tells("still to be rerun: 4");
  }

  @Test
  void theirKnownFailuresStay() throws IOException {
    suite.run("--known-failures ~/known --update-known-failures ~/t.md");
    suite.run("--known-failures ~/known --report json=~/1.json" + ONLY_C_AND_D).hasTotals(2, 0);
    suite.run("--known-failures ~/known --merge ~/1.json").hasTotals(2, 0);
    suite.run("--known-failures ~/known --update-known-failures" + ONLY_C_AND_D);
    assertThat(suite.read("known")).hasLineCount(5);
  }

  @ParameterizedTest
  @CsvSource({"'', the same --reference", "--reference a, ''"})
  void theirJobsMergeOnlyIfTheyShareAnImplementation(String option, String error) {
    suite.run(option + " --report json=~/1.json --implementation a --implementation b ~/t.md");
    suite.run(option + " --report json=~/2.json" + ONLY_C_AND_D);
    suite.run("--merge ~/1.json ~/2.json").hasStatus(1).tells(error);
  }
}
