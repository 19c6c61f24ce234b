package dev.falderal.update;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationWriter;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Mismatch;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites failing expectations to what the implementations produced. */
public final class ExpectationUpdater {
  private final Function<Test, OutcomeJudge> judges;
  private final @Nullable String reference;
  private final Consumer<String> changes;
  private final Consumer<Diagnostic> warnings;

  /** The new version of each test that was rewritten or has moved, by its old origin. */
  private final IdentityHashMap<TestOrigin, Test> current = new IdentityHashMap<>();

  private final Set<String> updatedIds = new HashSet<>();
  private final Map<String, Document> saved = new HashMap<>();

  /** For each saved document, how far the lines have moved from each old line on. */
  private final Map<String, NavigableMap<Integer, Integer>> shifts = new HashMap<>();

  /**
   * Each change is described to {@code changes}, and each refusal to {@code warnings}, at its old
   * line.
   */
  public ExpectationUpdater(
      Function<Test, OutcomeJudge> judges,
      @Nullable String reference,
      Consumer<String> changes,
      Consumer<Diagnostic> warnings) {
    this.judges = judges;
    this.reference = reference;
    this.changes = changes;
    this.warnings = warnings;
  }

  /** Saves the new expectations, and returns the results with their new lines and verdicts. */
  public SuiteResults update(SuiteResults suite, List<Document> read) {
    Set<String> broken =
        BrokenImplementations.functionalitiesIn(decidingResults(suite.results()), warnings);
    Map<ExpectationWriter, Map<Test, Expectation>> wanted = new LinkedHashMap<>();
    for (List<RunResult> results : suite.byTest()) {
      Test test = results.get(0).test();
      Expectation proposed =
          broken.contains(test.functionality()) ? null : propose(decidingResults(results));
      if (proposed != null) {
        wanted
            .computeIfAbsent(test.origin().writer(), writer -> new LinkedHashMap<>())
            .put(test, proposed);
      }
    }
    SharedFiles shared = new SharedFiles(read);
    wanted.forEach((writer, batch) -> save(writer, batch, shared));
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

  /** The results that decide each test's new expectation: the reference's, or else all. */
  private List<RunResult> decidingResults(List<RunResult> results) {
    List<RunResult> made = results.stream().filter(it -> it.verdict() != Verdict.SKIPPED).toList();
    Set<String> referenced =
        made.stream()
            .filter(this::isReference)
            .map(it -> it.test().id())
            .collect(Collectors.toSet());
    return made.stream()
        .filter(it -> isReference(it) || !referenced.contains(it.test().id()))
        .toList();
  }

  private boolean isReference(RunResult result) {
    return result.implementation().name().equals(reference);
  }

  private @Nullable Expectation propose(List<RunResult> results) {
    if (results.stream().noneMatch(it -> it.verdict().isMismatch() && it.verdict().isFailure())) {
      return null;
    }
    Test test = results.get(0).test();
    UpdateProposal proposal = UpdateProposal.from(results, judges.apply(test));
    if (proposal.expectation() == null) {
      refuse(test.location(), proposal.refusal());
    }
    return proposal.expectation();
  }

  private void save(ExpectationWriter writer, Map<Test, Expectation> wanted, SharedFiles shared) {
    IdentityHashMap<TestOrigin, Test> planned = new IdentityHashMap<>();
    ExpectationWriter.Rewritten rewritten;
    try {
      for (Test test : wanted.keySet()) {
        shared.check(test, warnings);
        planned.put(test.origin(), test);
      }
      rewritten = writer.write(wanted);
    } catch (InvalidSuiteException e) {
      e.diagnostics().forEach(it -> refuse(it.location(), it.message()));
      return;
    }
    rewritten.documents().forEach(document -> saved.put(document.name(), document));
    for (int i = 0; i < rewritten.before().size(); i++) {
      Test old = rewritten.before().get(i);
      Test now = rewritten.after().get(i);
      current.put(old.origin(), now);
      shifts
          .computeIfAbsent(old.location().file(), name -> new TreeMap<>())
          .put(old.origin().lastLine() + 1, now.origin().lastLine() - old.origin().lastLine());
      if (!now.content().expectation().equalsIgnoringRules(old.content().expectation())) {
        // The plan may have numbered the id, to tell copies of a test apart.
        updatedIds.add(planned.getOrDefault(old.origin(), old).id());
        describeChange(old, now);
      } else if (planned.containsKey(old.origin())) {
        refuse(old.location(), "the new text would not read back the same");
      }
    }
  }

  private void describeChange(Test old, Test now) {
    Expectation expected = now.content().expectation();
    changes.accept(ChangeSummary.describe(now.location(), old.content().expectation(), expected));
    if ("".equals(expected.error())
        && expected.isFailure()
        && expected.rules().error().acceptsAPart()) {
      warnings.accept(
          Diagnostic.warning(
              old.location(),
              "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
    }
  }

  private RunResult afterwards(RunResult result) {
    Test now = current.getOrDefault(result.test().origin(), result.test());
    if (!updatedIds.contains(result.test().id()) || result.verdict() == Verdict.SKIPPED) {
      return result.withTest(now.withId(result.test().id()));
    }
    TestRun run = result.run().withTest(now);
    Mismatch mismatch = judges.apply(now).judge(run.expectation(), result.outcome());
    return RunResult.judged(run, result.outcome(), mismatch, result.duration());
  }

  private void refuse(@Nullable Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
