package dev.falderal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
  @Test
  void aLargePatternIsAnsweredOrRefused() {
    assertThat(Regex.compile("a?".repeat(20_000)).matches("a")).isTrue();
    assertThat(Regex.compile("(".repeat(900) + "a" + ")".repeat(900)).matches("a")).isTrue();
    assertThat(Regex.compile("(?i)[а-я]\\p{Cyrillic}").matches("Жж")).isTrue();
    assertThatThrownBy(() -> Regex.compile("(".repeat(20_000) + ")".repeat(20_000)))
        .hasMessage("nested too deeply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      E\\d+|[Ee]rror   ; error ; true
      [Ee]rror|E\\d+   ; e42   ; false
      A{2}x|(?i)a{2}y  ; aay   ; true
      a\\|b            ; a|b   ; true
      \\Qa|b\\E        ; a|b   ; true
      []|]+            ; ]|    ; true
      [^]|]            ; b     ; true
      [[:digit:]|]+    ; 1|    ; true
      [\\d-[:alpha:]|] ; |     ; true
      """)
  void alternativesKeepTheirOwnLetterCase(String regex, String text, boolean matches) {
    assertThat(Regex.compile(regex).matches(text)).isEqualTo(matches);
  }

  @Test
  void anEmptyMatchIsNeverInsideACharacter() {
    assertThat(Regex.compile(" *").replaceAll("😀a", groups -> "_")).isEqualTo("_😀_a_");
  }
}
