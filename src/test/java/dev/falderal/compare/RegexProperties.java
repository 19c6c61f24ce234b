package dev.falderal.compare;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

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

  /** No group is repeated, since the two engines differ on a repeat that matches nothing. */
  @Provide
  Arbitrary<String> alternatives() {
    Arbitrary<String> atoms =
        Arbitraries.of(
            "a", "A", "b", "[Aa]", "[A]", "(?i:a)", "(?i:ab)", "(?-i:A)", "A{2}", "[Aa]{2}", "a*",
            "A+?", "B?", ".", "[^a]", "[|b]", "\\z", "^", "\\b");
    Arbitrary<String> groups =
        Combinators.combine(Arbitraries.of("(", "(?:", "(?i:"), alternativesOf(atoms))
            .as((open, inner) -> open + inner + ")");
    return alternativesOf(Arbitraries.oneOf(atoms, atoms, groups));
  }

  private static Arbitrary<String> alternativesOf(Arbitrary<String> parts) {
    Arbitrary<String> sequences = parts.list().ofMaxSize(3).map(it -> String.join("", it));
    return sequences.list().ofMinSize(1).ofMaxSize(3).map(it -> String.join("|", it));
  }

  @Property(seed = "23", tries = 5000)
  void findsWhatTheJdkFinds(
      @ForAll("alternatives") String written, @ForAll @Size(10) List<@From("texts") String> texts) {
    Regex regex = Regex.compile(written);
    for (String text : texts) {
      Matcher jdk = Pattern.compile(written).matcher(text);
      assertThat(regex.matches(text)).isEqualTo(jdk.matches());
      assertThat(regex.find(text)).isEqualTo(jdk.find(0) ? groups(jdk) : List.of());
    }
  }

  private static List<String> groups(Matcher match) {
    return IntStream.rangeClosed(0, match.groupCount())
        .mapToObj(group -> requireNonNullElse(match.group(group), ""))
        .toList();
  }
}
