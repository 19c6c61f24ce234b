package dev.falderal.document;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.testing.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static Document parse(String text) {
    return Documents.parse(text.getBytes(UTF_8)).document();
  }

  /** Parses blocks that start on line 5, where a slash ends a line. */
  private static Document parseLines(String lines) {
    return parse(document("cat", lines.replace("/", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      '    | a/    = a/    /    | b/    = b'             ; 2 ; 7 ; only whitespace
      '    | a/    |/    = a'                            ; 1 ; 6 ; trailing space
      '    a/    ===>'                                   ; 1 ; 6 ; trailing space
      '\t| a/\t= a'                                      ; 1 ; 5 ; tab
      '    -> TESTS for functionality "F"'               ; 0 ; 5 ; letter case
      '    -> encoding: UTF-8/    -> encoding: UTF-8'    ; 0 ; 6 ; touches
      '    -> Tests for functionality “G”'               ; 0 ; 5 ; straight double quotes
      '    -> Test for functionalty "G"'                 ; 0 ; 5 ; nearest is `Tests for
      '  -> Tests for functionality "G"'                 ; 0 ; 5 ; four spaces
      '  | a/  = a'                                      ; 0 ; 5 ; not run
      '     | a/     = a'                                ; 0 ; 5 ; not run
      '    |a/    =a'                                    ; 0 ; 5 ; nearly a test
      '    + a/    =a'                                   ; 0 ; 5 ; nearly a test
      'Text:/  | a/  + i/  = a'                          ; 0 ; 5 ; nearly a test
      '```/    a/    ===> a/    /```'                    ; 0 ; 6 ; nearly a test
      '\tprose/    a/    ===> a'                         ; 1 ; 5 ; touches a test
      ' \tprose/    a/    ===> a'                        ; 1 ; 5 ; touches a test
      '> ```falderal/> | a/> = a/> ```'                  ; 0 ; 5 ; block quote
      '    ```falderal/    | a/    = a/    ```'          ; 0 ; 5 ; three spaces
      '```sh/make//```falderal/| a/= a/```'              ; 0 ; 8 ; opens on line 5
      '```falderl/| a/= a/```'                           ; 0 ; 5 ; tag it
      '    -> Implementation "x" runs alone'             ; 0 ; 5 ; applies to nothing
      """)
  void warnsOfWhatItRecoversOrLeavesOut(String lines, int tests, int line, String message) {
    Document document = parseLines(lines);
    assertThat(document.tests()).hasSize(tests);
    assertThat(document.diagnostics())
        .singleElement()
        .asString()
        .startsWith("t.md:" + line + ": warning")
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| a | b |/|---|---|/| 1 | 2 |",
        "+ one/+ two",
        "    x = 1/    print(x)",
        "    |/    +-- art",
        "```/| a/= a/```",
        "````markdown/```falderal/| a/= a/```/````",
        "```haskell/f :: a/    -> b/```"
      })
  void isSilentOnOrdinaryMarkdown(String lines) {
    assertThat(parseLines(lines).tests()).isEmpty();
    assertThat(parseLines(lines).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"- ", "1. ", "1) ", "10. ", "-   ", "- - "})
  void aFenceThatOpensAListItemHidesNoLaterOne(String marker) {
    String close = " ".repeat(marker.length()) + "```";
    assertThat(parseLines(marker + "```sh/" + close + "//```falderal/| a/= a/```").tests())
        .hasSize(1);
  }

  @Test
  void twoFreestyleTestsThatTouchAreNotOneWithBothStreams() {
    assertThat(parseLines("    a/    ===> a/    b/    ???> b").diagnostics())
        .singleElement()
        .matches(Diagnostic::isError);
  }

  @Test
  void keepsABlankLineInAFreestyleBody() {
    Document document = parseLines("    a/    /    b/    ===> c");
    assertThat(document.tests().get(0).body()).isEqualTo("a\n\nb");
    assertThat(document.diagnostics()).isEmpty();
  }

  @Test
  void endsLinesOnlyAtCrAndLf() {
    assertThat(parseLines(echo("a\fb\u2028c\u0085d")).tests().get(0).body())
        .isEqualTo("a\fb\u2028c\u0085d");
  }

  @Test
  void badBytesAreAnErrorInATestAndAWarningInProse() {
    byte[] bytes = document("cat", "Café\n\n", echo("é")).getBytes(ISO_8859_1);
    assertThat(Documents.parse(bytes).document().diagnostics())
        .extracting(it -> it.location().line(), Diagnostic::isError)
        .containsExactly(tuple(5, false), tuple(7, true));
  }

  @Test
  void titlesComeFromHeadingsAndTheParagraphBefore() {
    Document document =
        parseLines(
            "Top/===//### *Deep*//First.//Second/line.//" + echo("a") + "## Next//" + echo("b"));
    assertThat(document.tests())
        .extracting(it -> it.title())
        .containsExactly("Top > Deep > Second line.", "Top > Next > b");
  }

  @Test
  void anIdDependsOnTheTestAlone() {
    String id = parseLines(echo("a")).tests().get(0).storedId();
    assertThat(parseLines("# Moved//" + echo("b") + echo("a")).tests())
        .extracting(it -> it.storedId())
        .endsWith(id)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"",
        "\" is implemented by shell command \"",
        " ",
        "\" but only if ",
        "\n    -> "
      })
  void readsAHugePragma(String filler) {
    Document document =
        parse(
            block("-> Functionality \"" + filler.repeat(200_000) + "x")
                + document("cat", echo("a")));
    assertThat(document.tests()).hasSize(1);
    assertThat(document.diagnostics()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    –> Exit statuses are ignored              | 1
    → Tests are the files “*.c” that succeed  | 1
    —> Tests for functionality "G"            | 1
    → Tests are run every night               | 0
    → see the manual                          | 0
    → Tests are run with "make check".        | 0
    """)
  void aPragmaWithAWordProcessorsArrowDrawsAWarning(String line, int warnings) {
    assertThat(
            Documents.parse(Documents.document("cat", Documents.block(line)).getBytes(UTF_8))
                .document()
                .diagnostics())
        .hasSize(warnings)
        .allMatch(it -> it.message().contains("write its arrow"));
  }
}
