package dev.falderal.document;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Manual;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual and the table of pragmas to each other. */
class PragmaFormTest {
  static Stream<String> shapes() {
    return Stream.concat(
        PragmaForm.ALL.stream().map(PragmaForm::shape),
        PragmaForm.SOURCES.stream().map(it -> it.opening() + " \"...\""));
  }

  /** The manual shows a gate only after a command, and "second" only in the plural. */
  @ParameterizedTest
  @MethodSource("shapes")
  void theManualShowsEachForm(String shape) throws IOException {
    String regex =
        Pattern.quote(
                shape
                    .replaceFirst("(server \"...\") but only if.*", "$1")
                    .replace("second by", "seconds by"))
            .replace("...", "\\E[^`\n]+\\Q");
    assertThat(Pattern.compile("(`|-> )" + regex).matcher(Manual.text()).find()).isTrue();
  }

  @Test
  void theManualListsNoOtherPragma() throws IOException {
    assertThat(Manual.firstColumn("(?:Pragma|Form . Skips) "))
        .filteredOn(it -> !it.startsWith("--"))
        .hasSizeGreaterThan(20)
        .allMatch(PragmaFormTest::isAForm);
  }

  /** A listed pragma that ends in dots stands for all those that start so. */
  private static boolean isAForm(String listed) {
    String shape =
        listed
            .replaceFirst("^-> ", "")
            .replaceAll("\".*?\"", "\"...\"")
            .replaceAll("\\bN\\b", "...");
    return shapes()
        .anyMatch(
            it ->
                listed.endsWith(" ...")
                    ? it.startsWith(shape.substring(0, shape.length() - 3))
                    : it.equals(shape));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aMisspeltFormIsAnsweredFromTheTable(String shape) {
    String misspelt = shape.charAt(0) + shape.substring(2);
    assertThat(PragmaParser.resemblesSource(misspelt) ? shape : PragmaParser.advice(misspelt))
        .contains(shape);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      In outputs, "(" is replaced by "a"       | error: bad regex
      In errors, "a" is replaced by "$1"       | error: this text uses a group that its regex lacks
      In errors, "a" is replaced by "%(line)"  | warning: unknown variable %(line)
      Arguments are "-e 'a"                    | error: a quote is never closed
      Arguments are "-I %(test-dir)"           | warning: unknown variable %(test-dir)
      In expectations, "" stands for "a"       | error: a placeholder cannot be empty
      In expectations, "%d" stands for "a)(b"  | error: bad regex
      In expectations, "%d" stands for "\\Qa"  | error: bad regex
      """)
  void aBadValueIsReportedAtItsLine(String pragma, String message) {
    assertThat(
            Documents.parse(document("cat", pragma(pragma)).getBytes(UTF_8))
                .document()
                .diagnostics())
        .singleElement()
        .asString()
        .startsWith("t.md:5: " + message);
  }
}
