package dev.falderal.update;

import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Rewrites failing expectations to what the implementations produced. */
public final class ExpectationUpdater {
  private final Consumer<String> changes;
  private final Consumer<Diagnostic> warnings;

  /** Each test of a saved document as it reads now, by its old location. */
  private final Map<Location, Test> moved = new HashMap<>();

  private final Set<Location> updated = new HashSet<>();
  private final Map<String, Document> saved = new HashMap<>();

  /** For each saved document, how far the lines have moved from each old line on. */
  private final Map<String, NavigableMap<Integer, Integer>> shifts = new HashMap<>();

  /**
   * Each change is described to {@code changes}, and each refusal to {@code warnings}, at its old
   * line.
   */
  public ExpectationUpdater(Consumer<String> changes, Consumer<Diagnostic> warnings) {
    this.changes = changes;
    this.warnings = warnings;
  }

  /** Saves the documents, and returns the results with their new lines and verdicts. */
  public SuiteResults update(SuiteResults suite) {
    Map<String, Map<Location, Expectation>> proposals = propose(suite);
    for (Document document : suite.documents()) {
      Map<Location, Expectation> wanted = proposals.remove(document.name());
      if (wanted != null) {
        rewrite(document, wanted);
      }
    }
    return suite.with(
        suite.documents().stream().map(it -> saved.getOrDefault(it.name(), it)).toList(),
        suite.results().stream().map(this::afterwards).toList());
  }

  /** Where a line that was read before the update is now. */
  public Location locationAfterwards(Location before) {
    Map.Entry<Integer, Integer> shift =
        shifts.getOrDefault(before.file(), new TreeMap<>()).floorEntry(before.line());
    return shift == null ? before : new Location(before.file(), before.line() + shift.getValue());
  }

  private Map<String, Map<Location, Expectation>> propose(SuiteResults suite) {
    Set<String> broken = BrokenImplementations.functionalitiesIn(suite, warnings);
    Map<String, Map<Location, Expectation>> proposals = new HashMap<>();
    for (List<RunResult> results : suite.byTest()) {
      List<RunResult> made = results.stream().filter(ExpectationUpdater::wasRun).toList();
      if (!broken.contains(results.get(0).test().functionality())
          && made.stream().anyMatch(it -> it.verdict().isMismatch() && it.verdict().isFailure())) {
        Location location = results.get(0).test().location();
        UpdateProposal proposal = UpdateProposal.from(made);
        if (proposal.expectation() == null) {
          refuse(location, proposal.refusal());
        } else {
          proposals
              .computeIfAbsent(location.file(), file -> new LinkedHashMap<>())
              .put(location, proposal.expectation());
        }
      }
    }
    return proposals;
  }

  private static boolean wasRun(RunResult result) {
    return result.verdict() != Verdict.SKIPPED;
  }

  private void rewrite(Document before, Map<Location, Expectation> wanted) {
    Document after;
    try {
      after = before.writer().write(wanted);
    } catch (IOException e) {
      refuse(new Location(before.name(), 0), IoErrors.of(e));
      return;
    }
    saved.put(before.name(), after);
    for (int i = 0; i < before.tests().size(); i++) {
      Test old = before.tests().get(i);
      Test now = after.tests().get(i);
      moved.put(old.location(), now);
      shifts
          .computeIfAbsent(before.name(), name -> new TreeMap<>())
          .put(old.origin().lastLine() + 1, now.origin().lastLine() - old.origin().lastLine());
      if (!now.expectation().equals(old.expectation())) {
        updated.add(old.location());
        changes.accept(ChangeSummary.describe(old.expectation(), now));
        if ("".equals(now.expectation().error()) && !now.expectation().hasBothStreams()) {
          warnings.accept(
              Diagnostic.warning(
                  old.location(),
                  "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
        }
      } else if (wanted.containsKey(old.location())) {
        refuse(old.location(), "the new text would not read back the same");
      }
    }
  }

  private RunResult afterwards(RunResult result) {
    Location was = result.test().location();
    Test now = moved.getOrDefault(was, result.test());
    boolean changed = updated.contains(was);
    TestRun run =
        new TestRun(
            changed ? now : now.withId(result.test().id()),
            result.implementation(),
            result.run().gateClosed());
    return new RunResult(
        run,
        changed && wasRun(result) ? Verdict.PASS : result.verdict(),
        result.outcome(),
        result.duration(),
        result.firstTry());
  }

  private void refuse(Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
