package dev.falderal.run;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule that ignores exit statuses must not hide them from the guards against broken commands. */
class IgnoredStatusTest {
  private static final String IGNORED = pragma("Exit statuses are ignored");
  private static final String PAIRED =
      pragma("Tests are the files \"~/*.sh\" with output in \"%(stem).out\"");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # command                      | tests | a.out afterwards | refusal
      echo missing >&2; exit 2       | ~/a.sh | old | as a command that cannot start would: missing
      echo missing >&2; exit 2       | ~      | old | looks broken
      echo missing; exit 2           | ~      | old | looks broken
      cat; echo bye >&2; exit 2      | ~      | a   |
      """)
  void anUpdateDoesNotBelieveABrokenCommand(
      String command, String tests, String kept, String refusal) throws IOException {
    InProcess suite = new InProcess(folder).write("t.md", document(command, IGNORED, PAIRED));
    suite.write("a.sh", "a").write("a.out", "old").write("b.sh", "b").write("b.out", "old");

    suite
        .run("--update ~/t.md " + tests)
        .hasStatus(refusal == null ? 0 : 1)
        .tells(requireNonNullElse(refusal, ""));
    assertThat(suite.read("a.out")).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource({
    "echo missing >&2; exit 2, ~, 1",
    "echo missing >&2; exit 2, ~/a.sh, 1",
    "cat; exit 2, ~, 0"
  })
  void anAgreementOfBrokenCommandsDrawsAWarning(String command, String tests, int status)
      throws IOException {
    String agree = pragma("Tests are the files \"~/*.sh\" on which implementations agree");
    new InProcess(folder)
        .write("a.sh", "a")
        .write("b.sh", "b")
        .write("t.md", implementedBy(command) + document(command, IGNORED, agree))
        .run("--strict ~/t.md " + tests)
        .hasStatus(status);
  }

  @Test
  void aSignalGivesOneVerdictAloneAndAfterManyRuns() throws IOException {
    String rule = pragma("Standard error is empty unless expected");
    InProcess suite =
        new InProcess(folder)
            .write("t.md", document("sh %(test-body-file)", IGNORED, rule, PAIRED));
    for (int i = 10; i <= 30; i++) {
      suite.write(i + ".sh", i < 30 ? "" : "kill -ALRM $$").write(i + ".out", "");
    }

    suite.run("~/t.md").prints("runs: 21,").hasStatus(suite.run("~/t.md ~/30.sh").status());
  }
}
