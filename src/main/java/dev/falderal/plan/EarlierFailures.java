package dev.falderal.plan;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Plan;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Picks the runs for {@code --rerun-failed}. */
final class EarlierFailures {
  private EarlierFailures() {}

  /** A failure whose test has since been edited has another id, so it is reported, not dropped. */
  static List<TestRun> pick(
      List<TestRun> runs,
      Set<TestRun.Key> failures,
      List<Test> tests,
      List<Diagnostic> diagnostics) {
    List<TestRun> picked =
        Plan.inGroups(runs).stream()
            .filter(group -> group.stream().anyMatch(run -> failures.contains(run.key())))
            .flatMap(List::stream)
            .toList();
    Set<String> gone =
        failures.stream().map(TestRun.Key::id).collect(Collectors.toCollection(HashSet::new));
    tests.forEach(test -> gone.remove(test.id()));
    if (failures.isEmpty()) {
      diagnostics.add(Diagnostic.note(null, "nothing failed in those results, so nothing is run"));
    } else if (picked.isEmpty()) {
      diagnostics.add(
          Diagnostic.error(
              null,
              "none of the runs that failed is among these; give the same documents, or run them all"));
    } else if (!gone.isEmpty()) {
      diagnostics.add(
          Diagnostic.warning(
              null,
              Texts.count(gone.size(), "failed test")
                  + " cannot be rerun, having been edited or removed; run them all"));
    }
    return picked;
  }
}
