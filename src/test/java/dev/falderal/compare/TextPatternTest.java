package dev.falderal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.model.PatternSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a.{{\\d+}} (b) ; a.12 (b) ; true
      a.{{\\d+}}     ; ax12     ; false
      {{a|b}}c       ; a        ; false
      {{\\d{2}}}     ; 12       ; true
      {{\\d}}}       ; 1}       ; true
      {{\\{\\{}}     ; {{       ; true
      {{\\Q.}}-{{\\Q*\\E}}      ; .-*  ; true
      {{\\Q.\\Q}}{{\\d}}        ; .\\Q1 ; true
      {{(?P<n>a)}}{{(?<n>b)}} ; ab   ; true
      """)
  void onlyWhatIsInBracesIsAPattern(String expected, String actual, boolean matches) {
    assertThat(pattern(expected).matches(actual)).isEqualTo(matches);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(?P<n>\\d)", "\\Q1"})
  void aPlaceholderMayBeUsedTwice(String regex) {
    PatternSyntax syntax = PatternSyntax.NONE.withPlaceholder("%d", regex);
    assertThat(TextPattern.of("%d, %d", syntax).matches("1, 1")).isTrue();
  }

  @Test
  void doesNotBacktrack() {
    assertThat(pattern("{{(a*)*b}}").matches("a".repeat(100_000))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{",
        "{{(}}",
        "{{a)(b}}",
        "{{a|*}}",
        "{{(?P<n>?:a)}}",
        "{{((a{999}){999}){999}}}",
        "{{(?i)[\\x{400}-\\x{1fff}]}}",
        "{{(?i:ᲀ)}}",
        "{{(?i)[]-\\x{ffff}]}}",
        "{{([)]a{999}){999}}}"
      })
  void refusesABadPattern(String text) {
    assertThatThrownBy(() -> pattern(text)).isInstanceOf(IllegalArgumentException.class);
  }

  private static TextPattern pattern(String text) {
    return TextPattern.of(text, PatternSyntax.BRACES);
  }
}
