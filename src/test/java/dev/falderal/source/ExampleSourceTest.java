package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleSourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a\n. \na", "a\n.\t\na", "a\n .\na", "a\n. \n.\na\n. "})
  void theDotMayHaveSpacesAroundIt(String example) throws IOException {
    new InProcess(folder)
        .write("spec.txt", "```example\n" + example + "\n```\n")
        .write("t.md", document("cat", pragma("Tests are the examples in \"~/spec.txt\"")))
        .run("~/t.md")
        .hasTotals(1, 0);
  }
}
