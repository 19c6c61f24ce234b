package dev.falderal.run;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspiciousPassesTest {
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
}
