package dev.falderal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.model.Comparison;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AgreementProperties {
  /** It shows carriage returns, and fails on a text that is not a number. */
  private static final OutcomeJudge JUDGE =
      new OutcomeJudge(
          (command, isServer, text) ->
              Outcome.finished(!text.contains("NaN"), text.replace('\r', '^'), ""));

  @Provide
  Arbitrary<Comparison> comparisons() {
    return Arbitraries.of(
        TextComparison.WHOLE,
        new ByteComparison(),
        new JsonComparison(),
        new LinesInOrderComparison(),
        new NormalisedComparison(new HelperCommand(new Location("t.md", 1), "it"), false));
  }

  @Provide
  Arbitrary<String> outputs() {
    return Arbitraries.of("1", ".0", "\n", "\r\n", "NaN", "\udcff")
        .list()
        .ofMaxSize(3)
        .map(it -> String.join("", it));
  }

  @Property(seed = "1")
  void equalOutputsAgreeAndTheOrderDoesNotMatter(
      @ForAll("comparisons") Comparison comparison,
      @ForAll("outputs") String one,
      @ForAll("outputs") String other) {
    Set<String> forwards =
        failures(comparison, List.of("a", "b", "reference"), List.of(one, other, one));
    Set<String> backwards =
        failures(comparison, List.of("b", "reference", "a"), List.of(other, one, one));

    assertThat(forwards).isEqualTo(backwards).isSubsetOf("b");
  }

  private static Set<String> failures(
      Comparison comparison, List<String> names, List<String> outputs) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    names.forEach(
        name -> outcomes.put(name, Outcome.finished(true, outputs.get(outcomes.size()), "")));
    return Agreement.of(outcomes, JUDGE, TextComparison.DEFAULT_RULES.withOutput(comparison))
        .mismatches("reference")
        .keySet();
  }
}
