package dev.falderal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.MixedSuite;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RerunCommandLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      impl.md plain.md:10
      impl.md suite.md:3
      impl.md suite.md t/sub/two.in
      impl.md suite.md spec.txt:9
      impl.md suite.md cases.txt:2
      impl.md suite.md cases.txt:4 --filter '^second$'
      """)
  void eachTestHasALineThatRunsItAlone(String arguments) throws IOException {
    InProcess command = MixedSuite.in(folder);
    String rerun = "rerun: falderal " + arguments + "\n";

    command.run("--format pretty ~/impl.md ~/plain.md ~/suite.md").prints(rerun);
    command
        .run("--format pretty " + arguments.replaceAll("(^| )(?=\\w)", "$1~/"))
        .hasTotals(1, 1)
        .prints(rerun);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # a document that also defines the implementation | the test | its rerun line
      plain.md | suite.md:3 | plain.md:0 suite.md:3
      plain.md | spec.txt:3 | plain.md:0 suite.md spec.txt:3
      suite.md | plain.md:5 | plain.md:5 suite.md:0
      """)
  void aDocumentThatIsNeededForItsDefinitionsAddsNoTests(
      String defining, String test, String arguments) throws IOException {
    InProcess command = MixedSuite.in(folder);
    command.write(defining, command.read(defining) + command.read("impl.md"));

    assertThat(command.run("--format pretty ~/plain.md ~/suite.md").out().split("✗ "))
        .filteredOn(failure -> failure.startsWith(test + " "))
        .singleElement()
        .asString()
        .contains("rerun: falderal " + arguments + "\n");
  }
}
