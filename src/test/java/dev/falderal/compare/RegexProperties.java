package dev.falderal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RegexProperties {
  @Provide
  Arbitrary<String> regexes() {
    return Arbitraries.of(
            "a", "b", "#", "*", "?", "+", "{0}", "|", "(a)", "(?i)", "\\Q\\E", "\\n", "[ab]", "$",
            "😀")
        .list()
        .ofMaxSize(5)
        .map(it -> "^" + String.join("", it));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("aAb#\n").ofMaxLength(4);
  }

  /**
   * {@code find} compares the start of the text before it tries the regex. {@code occursIn} does
   * not.
   */
  @Property(seed = "23", tries = 5000)
  void checkingTheStartFirstLosesNoMatch(
      @ForAll("regexes") String written, @ForAll("texts") String text) {
    Regex regex;
    try {
      regex = Regex.compile(written);
    } catch (IllegalArgumentException notARegex) {
      return;
    }
    assertThat(!regex.find(text).isEmpty()).isEqualTo(regex.occursIn(text));
  }
}
