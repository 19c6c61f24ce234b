package dev.falderal.document;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Manual;
import java.io.IOException;
import java.util.List;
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

  /** The manual shows a gate by itself, and "second" only in the plural. */
  static List<String> documentedShapes() {
    return shapes()
        .map(it -> it.replaceFirst(".* (but only if)", "$1").replaceFirst("second\\b", "seconds"))
        .distinct()
        .toList();
  }

  @Test
  void theReferenceListsExactlyTheFormsOfTheTable() throws IOException {
    assertThat(Manual.inReference("Pragma "))
        .map(PragmaFormTest::shapeOf)
        .containsExactlyInAnyOrderElementsOf(documentedShapes());
  }

  @ParameterizedTest
  @MethodSource("documentedShapes")
  void somePageExplainsEachForm(String shape) throws IOException {
    String regex = Pattern.quote(shape).replace("...", "\\E[^`\n]+\\Q");
    assertThat(Pattern.compile("(`|-> |\" )" + regex).matcher(Manual.explanations()).find())
        .isTrue();
  }

  @Test
  void noPageExplainsAnotherPragma() throws IOException {
    assertThat(Manual.inExplanations("(?:Pragma|Form . Skips) "))
        .filteredOn(it -> !it.startsWith("--"))
        .hasSizeGreaterThan(20)
        .map(PragmaFormTest::shapeOf)
        .isSubsetOf(documentedShapes());
  }

  private static String shapeOf(String listed) {
    return listed
        .replaceFirst("^-> ", "")
        .replaceAll("\".*?\"", "\"...\"")
        .replaceAll("\\b(N|CHARSET)\\b", "...");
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
      In expectations, "%d" stands for "a)(b"  | error: bad regex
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
