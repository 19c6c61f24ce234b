package dev.falderal.compare;

import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.TextDifference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The implementations of one test, grouped by the outcomes on which they agree. The groups are in
 * the order of their first members.
 *
 * @param differences the kinds of difference that were found between outputs
 */
public record Agreement(
    List<Group> groups,
    Set<TextDifference.Kind> differences,
    OutcomeJudge judge,
    ComparisonRules rules) {
  /** Some implementations, and the outcome of the first of them. */
  public record Group(List<String> names, Outcome outcome) {
    String label() {
      return String.join(", ", names);
    }
  }

  /** Groups the outcomes, which are keyed by the names of their implementations. */
  public static Agreement of(
      Map<String, Outcome> outcomes, OutcomeJudge judge, ComparisonRules rules) {
    Agreement agreement = new Agreement(new ArrayList<>(), new HashSet<>(), judge, rules);
    outcomes.forEach(agreement::add);
    return agreement;
  }

  private void add(String name, Outcome outcome) {
    for (Group group : groups) {
      if (agree(group.outcome, outcome)) {
        group.names.add(name);
        return;
      }
    }
    groups.add(new Group(new ArrayList<>(List.of(name)), outcome));
  }

  private boolean agree(Outcome one, Outcome other) {
    return one.endedNormally()
        && other.endedNormally()
        && rules.countsAsSuccess(one) == rules.countsAsSuccess(other)
        && (!rules.countsAsSuccess(one) || outputsAgree(one, other));
  }

  private boolean outputsAgree(Outcome one, Outcome other) {
    TextDifference difference = judge.compareOutputs(rules, one, other);
    if (difference != null) {
      differences.add(difference.kind());
    }
    return difference == null;
  }

  /** The same explanation for each implementation that is not in the winning group. */
  public Map<String, Mismatch> mismatches(@Nullable String reference) {
    Optional<Group> winner = winner(reference);
    List<Group> losers = new ArrayList<>(groups);
    winner.ifPresent(losers::remove);
    Map<String, Mismatch> mismatches = new HashMap<>();
    if (!losers.isEmpty()) {
      Mismatch mismatch = describe(winner.orElse(groups.get(0)));
      losers.forEach(group -> group.names.forEach(name -> mismatches.put(name, mismatch)));
    }
    return mismatches;
  }

  /** The group that is taken to be right: the reference's, or else the only largest one. */
  private Optional<Group> winner(@Nullable String reference) {
    int largest = groups.stream().mapToInt(it -> it.names.size()).max().orElse(0);
    List<Group> chosen =
        groups.stream()
            .filter(
                it -> reference == null ? it.names.size() == largest : it.names.contains(reference))
            .toList();
    return chosen.size() == 1 && chosen.get(0).outcome.endedNormally()
        ? Optional.of(chosen.get(0))
        : Optional.empty();
  }

  /** Shows every group, and how its output differs from that of the base. */
  private Mismatch describe(Group base) {
    List<Mismatch.Part> parts = new ArrayList<>();
    StringJoiner detail = new StringJoiner(" | ");
    boolean showsBase = false;
    for (Group group : groups) {
      detail.add(group.label());
      TextDifference difference =
          !group.equals(base)
                  && rules.countsAsSuccess(group.outcome)
                  && rules.countsAsSuccess(base.outcome)
              ? judge.compareOutputs(rules, base.outcome, group.outcome)
              : null;
      if (difference != null) {
        String why = difference.detail().isEmpty() ? "" : ", " + difference.detail();
        String sides = " (- " + base.label() + "; + " + group.label() + ")";
        String label = difference.name("output") + sides + why;
        parts.add(new Mismatch.Part(label, difference.expected(), difference.actual()));
        showsBase = true;
      } else if (!group.equals(base)) {
        parts.add(quote(group));
      }
    }
    if (!showsBase) {
      parts.add(0, quote(base));
    }
    return new Mismatch("the implementations disagree", detail.toString(), parts);
  }

  private static Mismatch.Part quote(Group group) {
    Outcome outcome = group.outcome;
    return Mismatch.Part.quote(
        group.label() + " (" + outcome.crashDescription().orElse(outcome.describeEnd()) + ")",
        outcome.mainStream().forDisplay());
  }
}
