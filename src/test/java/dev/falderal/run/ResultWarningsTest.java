package dev.falderal.run;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultWarningsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Errors exit with status 132, 132, 0",
    "Errors exit with status 127, 127, 0",
    "Errors exit with any status, 132, 1",
    "Errors exit with any status, 127, 1"
  })
  void aStatusThatTheTestNamesIsNoCrash(String rule, int status, int strictStatus)
      throws IOException {
    new InProcess(folder)
        .write("t.md", document("sh", pragma(rule), block("| echo e >&2; exit " + status, "? e")))
        .run("--strict ~/t.md")
        .prints("failures: 0")
        .hasStatus(strictStatus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      printf '\\nx1\\n'       | = {{\\n}}x{{\\d}} | asks for a newline
      echo e >&2; exit 1      | ? e{{\\s}}        | asks for a newline
      echo '{{a}}'            | = {{a}}           | for two literal braces
      echo '{{a}}'            | = {{\\{\\{}}a}}   |
      echo x                  | = {{\\d}}         |
      """)
  void aPatternThatCannotMatchIsExplained(String body, String expectation, String warning)
      throws IOException {
    Exit exit =
        new InProcess(folder)
            .write(
                "t.md",
                document(
                    "sh", pragma("Expectations contain patterns"), block("| " + body, expectation)))
            .run("~/t.md");
    if (warning == null) {
      exit.isSilent();
    } else {
      exit.hasTotals(1, 1).tells("t.md:7: warning: ", warning);
    }
  }
}
