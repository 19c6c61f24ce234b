package dev.falderal.source;

import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedTestsTest {
  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    suite = new InProcess(folder);
  }

  /** In the lines of the listing, a single quote stands for a double one. */
  private Exit run(String options, String... lines) throws IOException {
    return suite
        .write("list", String.join("\n", lines).replace('\'', '"'))
        .write(
            "t.md",
            named("x", "N=x sh %(test-body-file)")
                + testsFor("F")
                + pragma("Tests are listed by shell command \"cat ~/list\""))
        .run(options + " ~/t.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'output': 'a'}            | "body" is missing
      {'body': 1, 'output': 'a'} | "body" should be a string
      """)
  void saysWhatIsWrongWithALine(String line, String message) throws IOException {
    run("", line).hasStatus(1).tells("t.md:7: error: line 1 of the listing: " + message);
  }
}
