package dev.falderal.exec;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeoutTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # the pragma ends with    | option        | the limit
      0.1 seconds               | --timeout 0.2 | 0.1
      0.1 seconds by default    |               | 0.1
      0.1 seconds by default    | --timeout 0.2 | 0.2
      60 seconds by default     | --timeout 0.2 | 0.2
      1 second by default       | --timeout 0.2 | 0.2
      """)
  void theOptionOverridesOnlyADefault(String ending, String option, String limit)
      throws IOException {
    new InProcess(folder)
        .write("t.md", document("sleep 30", pragma("Tests time out after " + ending), echo("a")))
        .run(requireNonNullElse(option, "") + " ~/t.md")
        .hasTotals(1, 1)
        .prints("timed out after " + limit + " s")
        .isSilent();
  }

  @Test
  void aShortOptionCutsNeitherAGateNorAListing() throws IOException {
    new InProcess(folder)
        .write("listing", "{\"body\": \"a\", \"output\": \"a\"}\n")
        .write(
            "t.md",
            gated("cat", "sleep 0.3")
                + testsFor("F")
                + pragma("Tests are listed by shell command \"sleep 0.3; cat ~/listing\""))
        .run("--timeout 0.1 --list ~/t.md")
        .hasStatus(0)
        .isSilent();
  }

  @Test
  void aShortOptionLeavesAListingItsDefault() throws IOException {
    new InProcess(folder)
        .write("listing", "{\"body\": \"a\", \"output\": \"a\"}\n")
        .write(
            "t.md",
            document(
                "cat",
                pragma("Tests time out after 60 seconds by default"),
                pragma("Tests are listed by shell command \"sleep 0.3; cat ~/listing\"")))
        .run("--timeout 0.1 --list ~/t.md")
        .hasStatus(0);
  }
}
