package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryArgumentsTest {
  @Test
  void aFunctionGetsTheArgumentsOrThereIsAWarning(@TempDir Path folder) throws IOException {
    Path document =
        Files.writeString(
            folder.resolve("t.md"),
            testsFor("F") + pragma("Arguments are \"-v 'a b'\"") + block("| x", "= x[-v, a b]"));
    try (Suite suite =
        Suite.builder()
            .documents(document)
            .implementationWithArguments("F", "with", (body, input, arguments) -> body + arguments)
            .implementation("F", "without", (body, input) -> body)
            .build()) {
      assertThat(suite.run())
          .map(CaseResult::verdict)
          .containsExactly(CaseResult.Verdict.PASS, CaseResult.Verdict.FAIL);
      assertThat(suite.warnings())
          .singleElement()
          .asString()
          .contains("on without, the arguments were not delivered");
    }
  }
}
