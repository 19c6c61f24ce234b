package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTestsTest {
  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    suite = new InProcess(folder);
  }

  /** Runs the files {@code s/*.sh}. In the clauses, a single quote stands for a double one. */
  private Exit run(String options, String... clauses) throws IOException {
    String source =
        pragma(
            Stream.concat(Stream.of("Tests are the files '~/s/*.sh'"), Stream.of(clauses))
                .toArray(String[]::new));
    return suite
        .write("t.md", document("sh %(test-body-file)", source.replace('\'', '"')))
        .run(options + " ~/t.md");
  }

  @Test
  void skipsWithOneReasonAreCountedTogether() throws IOException {
    suite.write("s/a.sh", "# later\n").write("s/b.sh", "\n# later\n").write("s/c.sh", "");
    run("", "that succeed", "where '# later' skips the test")
        .hasTotals(1, 0)
        .prints("Skipped, not counted below: 2 (a line says # later)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      after shell command "sort" | at '{' | b       | b\\nat '{'
      after shell command "sort" | {{a}}  | {       | {\\n{{a}}
      as JSON                    | {"a":  | {"b":1}} | {"a":{"b":1}}
      """)
  void aBraceInACommentStaysABraceInEveryComparison(
      String comparison, String first, String second, String printed) throws IOException {
    suite
        .write("s/a.sh", "cat ~/printed\n# out " + first + "\n# out " + second)
        .write("printed", printed.replace("\\n", "\n"))
        .write(
            "t.md",
            document(
                "sh",
                pragma("Expectations contain patterns"),
                pragma("Outputs are compared " + comparison),
                pragma(
                    "Tests are the files \"~/s/*.sh\"",
                    "where \"# out (.*)\" gives output \"$1\"")))
        .run("~/t.md")
        .hasTotals(1, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "echo ok; echo internal error >&2; exit 1, '', 1",
    "echo ok; echo internal error >&2; exit 1, that fail, 1",
    "echo ok; echo a warning >&2, that succeed, 1",
    "echo ok; exit 1, '', 0",
    "echo ok, that succeed, 0"
  })
  void anEmptyErrorFileMeansThatNothingIsWrittenThere(String body, String kind, int failures)
      throws IOException {
    suite.write("s/a.sh", body).write("s/a.out", "ok").write("s/a.err", "\n");
    run("", "with output in '%(stem).out' with error in '%(stem).err' " + kind)
        .hasTotals(1, failures);
  }

  @Test
  void whatAnUpdateWritesForASilentFailurePasses() throws IOException {
    suite.write("s/a.sh", "exit 1");
    run("--update --strict", "with error in '%(stem).err'").hasTotals(1, 0).isSilent();
    assertThat(suite.read("s/a.err")).isEmpty();
    suite.run("--strict ~/t.md").hasTotals(1, 0);
  }
}
