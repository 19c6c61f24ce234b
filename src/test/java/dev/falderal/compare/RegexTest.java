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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      .*      ; abc ; _
      .*      ; ''  ; _
      b*      ; abc ; _a_c_
      a|      ; aab ; __b_
      ^a      ; aa  ; _a
      x*      ; 😀a ; _😀_a_
      ^|[^x]+ ; 😀a ; _😀_
      """)
  void anEmptyMatchIsNeitherAfterAMatchNorInsideACharacter(
      String regex, String text, String replaced) {
    assertThat(Regex.compile(regex).replaceAll(text, groups -> "_")).isEqualTo(replaced);
  }

  @Test
  void groupsAreThoseOfTheWholeText() {
    assertThat(Regex.compile("(ab$)|(a)").find("abc")).containsExactly("a", "", "a");
  }
}
