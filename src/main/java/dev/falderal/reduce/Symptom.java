package dev.falderal.reduce;

import dev.falderal.compare.Agreement;
import dev.falderal.model.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a test shows, which every smaller one must show too.
 *
 * @param endings how each implementation that matters ended
 * @param groups the implementations that agree with each other
 */
record Symptom(Map<String, String> endings, List<List<String>> groups) {
  /** A crash, if there is one, or else a disagreement, if there is one. */
  static Optional<Symptom> in(Map<String, Outcome> outcomes, Agreement agreement) {
    for (Map.Entry<String, Outcome> run : outcomes.entrySet()) {
      if (run.getValue().signal().isPresent()) {
        return Optional.of(
            new Symptom(
                Map.of(run.getKey(), ending(run.getValue())), List.of(List.of(run.getKey()))));
      }
    }
    Map<String, String> endings = new LinkedHashMap<>();
    outcomes.forEach((name, outcome) -> endings.put(name, ending(outcome)));
    return agreement.groups().size() < 2
        ? Optional.empty()
        : Optional.of(new Symptom(endings, groupsOf(agreement)));
  }

  /** The exit status counts, so that one kind of error does not stand in for another. */
  static String ending(Outcome outcome) {
    return outcome.kind() + " " + outcome.status();
  }

  static List<List<String>> groupsOf(Agreement agreement) {
    return agreement.groups().stream().map(Agreement.Group::names).toList();
  }
}
