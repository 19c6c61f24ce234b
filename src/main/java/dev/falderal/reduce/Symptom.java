package dev.falderal.reduce;

import dev.falderal.compare.Agreement;
import dev.falderal.model.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a test shows, which every smaller one must show too.
 *
 * @param endings how each implementation that matters ended
 * @param groups the implementations that agree with each other
 * @param unreadable those whose outputs could not be compared, so that a real difference is not
 *     reduced to a failure of the normaliser
 */
record Symptom(Map<String, Ending> endings, List<List<String>> groups, List<String> unreadable) {
  /** The exit status and the message count, so that one error does not stand in for another. */
  record Ending(Outcome.Kind kind, @Nullable Integer status, Set<String> message) {
    static Ending of(Outcome outcome, ErrorMessageReader messages) {
      return new Ending(outcome.kind(), outcome.status(), messages.read(outcome));
    }
  }

  /** A crash, if there is one, or else a disagreement, if there is one. */
  static Optional<Symptom> in(
      Map<String, Outcome> outcomes, Agreement agreement, ErrorMessageReader messages) {
    for (Map.Entry<String, Outcome> run : outcomes.entrySet()) {
      if (run.getValue().signal().isPresent()) {
        Map<String, Ending> crash = Map.of(run.getKey(), Ending.of(run.getValue(), messages));
        return Optional.of(new Symptom(crash, List.of(List.of(run.getKey())), List.of()));
      }
    }
    Map<String, Ending> endings = new LinkedHashMap<>();
    outcomes.forEach((name, outcome) -> endings.put(name, Ending.of(outcome, messages)));
    return agreement.groups().size() < 2
        ? Optional.empty()
        : Optional.of(new Symptom(endings, groupsOf(agreement), unreadableIn(agreement)));
  }

  boolean isShownBy(Agreement agreement) {
    return groupsOf(agreement).equals(groups) && unreadableIn(agreement).equals(unreadable);
  }

  private static List<List<String>> groupsOf(Agreement agreement) {
    return agreement.groups().stream().map(Agreement.Group::names).toList();
  }

  private static List<String> unreadableIn(Agreement agreement) {
    return agreement.groups().stream()
        .filter(it -> it.output() != null && it.output().hasProblem())
        .flatMap(it -> it.names().stream())
        .toList();
  }
}
