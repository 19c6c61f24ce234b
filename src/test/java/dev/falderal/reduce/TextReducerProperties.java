package dev.falderal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.text.Utf8;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextReducerProperties {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "bb", " ", "\n", "(", ")", "[", "]", "{", "}", "😀", ",", "\t")
        .list()
        .ofMaxSize(50)
        .map(parts -> String.join("", parts));
  }

  /** Which texts show the difference is arbitrary here, so no pass can rely on a pattern in it. */
  @Property(seed = "11", tries = 300)
  void theResultStillShowsTheDifferenceAndIsNeverLarger(
      @ForAll("texts") String text, @ForAll int salt) {
    Predicate<String> shows = it -> it.equals(text) || (it + salt).hashCode() % 5 == 0;
    String reduced = reduce(text, 1, shows);
    assertThat(reduced)
        .matches(shows)
        .hasSizeLessThanOrEqualTo(text.length())
        .matches(Utf8::isValid);
    assertThat(reduce(text, 3, shows)).as("with several jobs").isEqualTo(reduced);
    assertThat(reduce(reduced, 1, it -> it.equals(reduced) || shows.test(it))).isEqualTo(reduced);
  }

  @Property(seed = "12", tries = 200)
  void aSingleCauseIsFound(@ForAll("texts") String before, @ForAll("texts") String after) {
    assertThat(reduce(before + " cause " + after, 2, it -> it.contains("cause")))
        .isEqualTo("cause");
  }

  private static String reduce(String text, int jobs, Predicate<String> shows) {
    return new TextReducer(text, jobs, candidates -> candidates.stream().filter(shows).findFirst())
        .reduce();
  }
}
