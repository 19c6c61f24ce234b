package dev.falderal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static List<String> diff(String expected, String actual) {
    return Diff.between(expected, actual).stream().map(DiffLine::text).toList();
  }

  private static String lines(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.joining("\n"));
  }

  @Test
  void marksTheWordsThatChanged() {
    assertThat(Diff.between("a red fox", "a blue fox"))
        .extracting(DiffLine::spans)
        .containsExactly(List.of("a ", "red", " fox"), List.of("a ", "blue", " fox"));
  }

  @Test
  void showsWhatCannotBeSeen() {
    assertThat(diff("a b", "a\tb\u00a0\033[0m  "))
        .containsExactly("-a b", "+a→b\\u{00a0}\\x1b[0m··");
  }

  @Test
  void findsADifferenceFarDownOrFarAlong() {
    assertThat(diff(lines("", 50_000), lines("", 50_000).replace("40000", "x")))
        .contains("@@ -39998,7 +39998,7 @@", "-40000", "+x");
    assertThat(diff("a ".repeat(9000) + "b", "a ".repeat(9000) + "c").get(1))
        .startsWith("+...")
        .endsWith("a c");
  }

  @Test
  void abridgesAHugeDifference() {
    assertThat(diff(lines("a", 50_000), lines("b", 50_000)))
        .hasSizeLessThan(100)
        .contains("-a0", "+b0")
        .last()
        .asString()
        .contains("50000");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "b", " ", "\n", "\n", "\t", "\033", "😀", "😁", "x".repeat(179))
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "6")
  void anyDifferenceIsShownSafely(
      @ForAll("texts") String expected, @ForAll("texts") String actual) {
    Assume.that(!expected.equals(actual));
    assertThat(diff(expected, actual))
        .anyMatch(row -> row.startsWith("-") || row.startsWith("+"))
        .allMatch(row -> row.equals(Texts.visible(row)));
  }
}
