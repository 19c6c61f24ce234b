package dev.falderal.update;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --update} writes must pass under the rules that are in force. */
class UpdateUnderRulesTest {
  @TempDir Path folder;

  /** A slash ends a line of an expectation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Exit statuses are ignored | echo o; echo e >&2; exit 3 | = old       | = o
      Exit statuses are ignored | echo o; echo e >&2; exit 3 | ? old       | ? e
      Exit statuses are ignored | echo o; echo e >&2         | = old/? old | = o/? e
      In outputs, "\\d+" is replaced by "N" | echo pid $$    | = old       | = pid N
      In errors, "\\d+" is replaced by "N"  | echo $$ >&2; exit 1 | ? old  | ? N
      """)
  void writesWhatThenPasses(String rule, String body, String old, String written)
      throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write(
                "t.md", document("sh", pragma(rule), block(("| " + body + "/" + old).split("/"))));
    suite.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(suite.read("t.md")).endsWith(block(("| " + body + "/" + written).split("/")));
    suite.run("--strict ~/t.md").hasTotals(1, 0);
  }
}
