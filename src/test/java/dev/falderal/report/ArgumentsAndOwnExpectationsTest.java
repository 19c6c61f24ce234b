package dev.falderal.report;

import static dev.falderal.testing.Documents.namedShell;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every report of a failure shows its arguments, and says when the expectation was its
 * implementation's own.
 */
class ArgumentsAndOwnExpectationsTest {
  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) throws IOException {
    suite =
        new InProcess(folder)
            .write("a.sh", "echo $N # args: --fast 'a b'")
            .write("a.out", "x")
            .write("a.y.out", "mine")
            .write(
                "t.md",
                namedShell("x")
                    + namedShell("y")
                    + testsFor("F")
                    + pragma(
                        "Tests are the files \"~/*.sh\"",
                        "where \"# args: (.*)\" gives arguments \"-O $1\"",
                        "with output in \"%(stem).%(implementation).out\" or \"%(stem).out\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "pretty", "junit", "tap", "github", "markdown", "html"})
  void bothAreShownBeforeAndAfterAMerge(String format) {
    Exit direct = suite.run("--report json=~/r.json --format " + format + " ~/t.md");
    for (Exit exit : List.of(direct, suite.run("--merge ~/r.json --format " + format))) {
      assertThat(exit.hasStatus(1).out().replaceAll("\\s+", " "))
          .contains("-O --fast", "own expectation", "mine");
    }
  }

  @Test
  void thePageHasOneExampleWithBothExpectations() {
    assertThat(suite.run("--format html ~/t.md").out())
        .containsOnlyOnce("<figure")
        .containsSubsequence("<pre>\nx</pre>", "On y:", "<pre>\nmine</pre>");
  }
}
