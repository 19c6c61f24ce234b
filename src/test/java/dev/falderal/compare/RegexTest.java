package dev.falderal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RegexTest {
  @Test
  void aLargePatternIsAnsweredOrRefused() {
    assertThat(Regex.compile("a?".repeat(20_000)).matches("a")).isTrue();
    assertThat(Regex.compile("(".repeat(900) + "a" + ")".repeat(900)).matches("a")).isTrue();
    assertThat(Regex.compile("(?i)[а-я]\\p{Cyrillic}").matches("Жж")).isTrue();
    assertThatThrownBy(() -> Regex.compile("(".repeat(20_000) + ")".repeat(20_000)))
        .hasMessage("nested too deeply");
  }

  @Test
  void anEmptyMatchIsNeverInsideACharacter() {
    assertThat(Regex.compile(" *").replaceAll("😀a", groups -> "_")).isEqualTo("_😀_a_");
  }
}
