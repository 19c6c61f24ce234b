package dev.falderal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OptionsProperties {
  @Provide
  Arbitrary<String> values() {
    return Arbitraries.of("-", "--", "-v", "--help", "@", ",", "=", " ", "\"", "'", "\n", "a", "é")
        .list()
        .ofMaxSize(3)
        .map(it -> String.join("", it));
  }

  @Property(seed = "19", tries = 300)
  void valuesAndPathsArriveAsTheyWereWritten(
      @ForAll("values") String one, @ForAll("values") String other) throws UsageException {
    CanonicalArguments arguments =
        new CanonicalArguments(
            "",
            List.of(
                "-k", one, "--skip-functionality=" + other, "--reference", one, "--", one, other));
    Options options = arguments.parse();

    assertThat(options.skippedFunctionalities).containsExactly(one, other);
    assertThat(options.reference).isEqualTo(one);
    assertThat(arguments.paths()).containsExactly(one, other);
  }
}
