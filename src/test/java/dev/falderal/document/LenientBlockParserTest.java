package dev.falderal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientBlockParserTest {
  /** A slash ends a line, so two of them enclose a line that holds only its indentation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      | a/= a//| b/= b                           ; TEST 1-2, TEST 4-5
      -> Bodies end with a newline//| a/= a      ; PRAGMA 1-1, TEST 3-4
      a//b/===> c                                ; TEST 1-4
      /a/===> c                                  ; TEST 1-3
      a//b/===> c//d/===> e                      ; TEST 1-4, TEST 6-7
      | a/= a//b//c/===> d                       ; TEST 1-2, TEST 4-7
      | a//| b/= b                               ; PROSE 1-4
      | a/= a//= b                               ; PROSE 1-4
      | a//| b/= b//| c/= c                      ; TEST 6-7
      words//| a/= a                             ; TEST 3-4
      words//more words                          ; PROSE 1-3
      """)
  void splitsAtBlankLinesOnlyWhereThatGivesWholeTests(String lines, String blocks) {
    assertThat(LenientBlockParser.read(List.of(lines.split("/", -1)), 1))
        .map(it -> it.kind() + " " + it.first() + "-" + it.last())
        .containsExactly(blocks.split(", "));
  }
}
