package dev.falderal.compare;

import dev.falderal.model.CanonicalText;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The implementations of one test, grouped by the outcomes on which they agree, in their order. */
public record Agreement(List<Group> groups, Comparison comparison) {

  /**
   * Some implementations, and the outcome of the first of them.
   *
   * @param output what they all wrote, or null if they did not succeed
   */
  public record Group(List<String> names, Outcome outcome, @Nullable CanonicalText output) {
    String label() {
      return String.join(", ", names);
    }
  }

  /** Groups the outcomes, which are keyed by the names of their implementations. */
  public static Agreement of(
      Map<String, Outcome> outcomes, OutcomeJudge judge, ComparisonRules rules) {
    Map<String, CanonicalText> outputs = new HashMap<>();
    outcomes.values().stream()
        .filter(rules::countsAsSuccess)
        .map(it -> it.stdout().exact())
        .forEach(it -> outputs.put(it, CanonicalText.of(it)));
    // Outputs that are all the same need no normaliser.
    if (outputs.size() > 1) {
      outputs.replaceAll(
          (exact, same) -> rules.output().canonical(CapturedOutput.of(exact), judge.normaliser()));
    }
    Map<Object, Group> groups = new LinkedHashMap<>();
    outcomes.forEach(
        (name, outcome) -> {
          CanonicalText output =
              rules.countsAsSuccess(outcome) ? outputs.get(outcome.stdout().exact()) : null;
          // All ordinary failures agree, and a crash agrees with nothing.
          Object key =
              output != null ? output : outcome.endedNormally() ? Outcome.Kind.ERROR : name;
          groups
              .computeIfAbsent(key, it -> new Group(new ArrayList<>(), outcome, output))
              .names
              .add(name);
        });
    return new Agreement(List.copyOf(groups.values()), rules.output());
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
    for (Group group : groups) {
      if (!group.equals(base)) {
        parts.add(contrast(base, group));
      }
    }
    if (parts.stream().allMatch(it -> it.expected() == null)) {
      parts.add(0, quote(base));
    }
    for (Group group : groups) {
      CapturedOutput stream =
          group.output == null ? group.outcome.mainStream() : group.outcome.stdout();
      String shown = group.output == null ? stream.forDisplay() : group.output.text();
      Mismatch.Part.asWritten(group.label(), stream, shown).ifPresent(parts::add);
    }
    String detail = groups.stream().map(Group::label).collect(Collectors.joining(" | "));
    return new Mismatch("the implementations disagree", detail, parts);
  }

  private Mismatch.Part contrast(Group base, Group other) {
    CanonicalText left = base.output;
    CanonicalText right = other.output;
    if (left == null || right == null) {
      return quote(other);
    }
    String problem = left.hasProblem() ? left.problem() : right.problem();
    String why = problem.isEmpty() ? comparison.explain(left.text(), right.text()) : problem;
    String name =
        comparison instanceof NormalisedComparison && problem.isEmpty()
            ? "normalised output"
            : "output";
    String label =
        "%s (- %s; + %s)%s"
            .formatted(name, base.label(), other.label(), why.isEmpty() ? "" : ", " + why);
    return new Mismatch.Part(label, left.text(), right.text());
  }

  private static Mismatch.Part quote(Group group) {
    Outcome outcome = group.outcome;
    return Mismatch.Part.quote(
        group.label() + " (" + outcome.crashDescription().orElse(outcome.describeEnd()) + ")",
        (group.output == null ? outcome.mainStream() : outcome.stdout()).forDisplay());
  }
}
