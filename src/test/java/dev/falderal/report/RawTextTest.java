package dev.falderal.report;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure shows what was really written, whenever something else was compared. */
class RawTextTest {
  @TempDir Path folder;

  private Exit run(String rule, String body, String expectation, String format) throws IOException {
    return new InProcess(folder)
        .write("t.md", document("sh", pragma(rule), testOf(body, expectation)))
        .run("--format " + format + " ~/t.md")
        .hasStatus(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pretty", "classic", "json", "junit", "tap", "github", "markdown", "html"})
  void everyReportHasTheTextFromBeforeTheReplacements(String format) throws IOException {
    run("In outputs, \"\\d+\" is replaced by \"N\"", "echo pid $((40 + 2))", "= id N", format)
        .prints("output as written", "pid 42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      In outputs, "(?m)ms$" is replaced by "s"       | printf '1ms\\r\\nb\\r\\n'          | = 1s | output as written:/    1ms\\r/    b\\r/
      Errors are compared after shell command "sort" | printf 'b\\na\\n' >&2; exit 1      | ? c  | error as written:/    b/    a/
      In errors, ".*" is replaced by ""              | echo $((6 * 7)) >&2; exit 1        | = a  | standard error as written:/    42/
      Outputs are compared as JSON                   | echo [1.0]                         | = 2  | output as written:/    [1.0]/
      """)
  void itIsShownInItsOrderAndWithItsCarriageReturns(
      String rule, String body, String expectation, String shown) throws IOException {
    run(rule, body, expectation, "pretty").prints(shown.replace('/', '\n'));
  }

  @Test
  void itIsNotRepeatedIfThatIsWhatWasCompared() throws IOException {
    assertThat(run("In outputs, \"x\" is replaced by \"y\"", "echo a", "= b", "pretty").out())
        .doesNotContain("as written");
  }
}
