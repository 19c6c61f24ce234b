package dev.falderal.plan;

import dev.falderal.model.Action;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.LastResults;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.RunGroup;
import dev.falderal.model.TestId;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The runs that are selected so far, and all the others. Narrowing moves runs to the others. */
final class RunMatrix {
  final List<RunGroup> groups = new ArrayList<>();
  final List<TestRun> unselected = new ArrayList<>();
  private final Action action;
  private final List<Diagnostic> diagnostics;

  RunMatrix(Action action, List<Diagnostic> diagnostics) {
    this.action = action;
    this.diagnostics = diagnostics;
  }

  List<TestRun> selected() {
    return RunGroup.runsOf(groups);
  }

  private List<TestRun> all() {
    return Lists.concat(selected(), unselected);
  }

  void keepOnly(Predicate<RunGroup> isWanted) {
    for (TestRun run : RunGroup.runsOf(Lists.filter(groups, isWanted.negate()))) {
      unselected.add(run.unselected());
    }
    groups.removeIf(isWanted.negate());
  }

  /** For {@code --rerun-failed}. */
  void keepOnlyFailures(EarlierFailures failures) {
    Set<RecordedRun> runs = Set.copyOf(failures.runs());
    keepOnlyGroupsOf(run -> runs.contains(RecordedRun.of(run)));
    if (runs.isEmpty()) {
      diagnostics.add(Diagnostic.note(null, "nothing failed in those results, so nothing is run"));
    } else if (groups.isEmpty()) {
      diagnostics.add(
          Diagnostic.error(
              null,
              "none of the runs that failed is among these; give the same documents, or run them all"));
    }
  }

  /** For {@code --last-failed}. */
  void keepOnlyLastFailures(LastResults last, List<Document> read, boolean isInProject) {
    Predicate<TestRun> hasFailed = last.failuresAmong(read).and(it -> !it.isSkipped());
    if (selected().stream().anyMatch(hasFailed)) {
      long untried =
          selected().stream()
              .filter(hasFailed.negate())
              .filter(it -> !it.isSkipped() && !last.knows(it))
              .count();
      keepOnlyGroupsOf(hasFailed);
      if (untried > 0) {
        diagnostics.add(
            Diagnostic.note(
                null, "left out, though never run so far: " + Texts.count(untried, "run")));
      }
    } else {
      String why =
          isInProject
              ? "nothing here is remembered as having failed"
              : "nothing is remembered outside a project";
      diagnostics.add(Diagnostic.note(null, why + ", so all the tests are run"));
    }
  }

  private void keepOnlyGroupsOf(Predicate<TestRun> hasFailed) {
    // An update must hear every implementation of a test, and not only those that failed it.
    if (action == Action.UPDATE) {
      Set<TestId> tests = Lists.distinct(Lists.filter(all(), hasFailed), it -> it.test().id());
      keepOnly(group -> tests.contains(group.test().id()));
    } else {
      keepOnly(group -> group.has(hasFailed));
    }
  }
}
