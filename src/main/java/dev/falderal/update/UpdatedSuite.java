package dev.falderal.update;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.FileEditor;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.FileEdit;
import dev.falderal.model.IdChange;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Saves the edits of an update, and gives the round's tests and results as they then are. */
public final class UpdatedSuite {
  static final String CHANGED = " changed while the tests ran; run them again";

  private final Plan plan;
  private final SuiteResults before;
  private final Map<TestOrigin.Declaration, Test> rewritten = new HashMap<>();
  private final Map<String, Document> documents = new HashMap<>();
  private final Map<TestRun.Key, RunResult> judgedAgain = new HashMap<>();

  /** For each saved file, how far the lines have moved from each old line on. */
  private final Map<String, NavigableMap<Integer, Integer>> shifts = new HashMap<>();

  /** The runs that were left out of this round, and now have another expectation. */
  private final List<TestRun> unchecked = new ArrayList<>();

  private boolean wasStopped;

  public UpdatedSuite(Plan plan, SuiteResults before) {
    this.plan = plan;
    this.before = before;
  }

  /** Describes each change once it is saved. A signal stops it between two files. */
  public void save(
      UpdateProposal proposal,
      FileEditor editor,
      BooleanSupplier isCancelled,
      Consumer<ChangeSummary> changes,
      Diagnostics diagnostics) {
    proposal.refusals().forEach(diagnostics);
    for (UpdateProposal.Step step : proposal.steps()) {
      wasStopped = isCancelled.getAsBoolean();
      if (wasStopped) {
        return;
      }
      List<FileEdit> edits = step.rewrite().edits();
      try {
        if (!editor.apply(edits)) {
          throw new IOException("it" + CHANGED);
        }
        add(step.rewrite(), step.results());
        unchecked.addAll(Lists.filter(step.notMade(), it -> it.status() != TestRun.Status.SKIPPED));
        step.summaries().forEach(changes);
        step.warnings().forEach(diagnostics);
      } catch (IOException | InvalidPathException e) {
        diagnostics.error(Location.of(edits.get(0).file()), "not updated: " + IoErrors.of(e));
      }
    }
  }

  private void add(TestStorage.Rewrite rewrite, List<RunResult> newResults) {
    rewrite.documents().forEach(it -> documents.put(it.name(), it));
    for (int i = 0; i < rewrite.before().size(); i++) {
      TestOrigin old = rewrite.before().get(i).origin();
      Test now = rewrite.after().get(i);
      rewritten.put(old.declaration(), now);
      shifts
          .computeIfAbsent(old.location().file(), name -> new TreeMap<>())
          .put(old.lastLine() + 1, now.origin().lastLine() - old.lastLine());
    }
    newResults.forEach(it -> judgedAgain.put(it.run().key(), it));
  }

  /** Where a line that was read before the update is now. */
  public Location locationAfterwards(Location old) {
    Map.Entry<Integer, Integer> shift =
        shifts.getOrDefault(old.file(), new TreeMap<>()).floorEntry(old.line());
    return shift == null ? old : new Location(old.file(), old.line() + shift.getValue());
  }

  /** An update may also renumber a test that it does not change, by making another equal to it. */
  public List<IdChange> idChanges() {
    Map<TestId, Test> tests = byOldId(documents());
    return Document.testsOf(plan.documents()).stream()
        .map(it -> new IdChange(it, requireNonNull(tests.get(it.id()))))
        .filter(it -> !it.before().id().equals(it.after().id()))
        .toList();
  }

  /** Whether a run, known by its old id, passes now that its test has been rewritten. */
  public boolean isMended(TestRun.Key run) {
    return judgedAgain.containsKey(run) && !judgedAgain.get(run).isMismatch();
  }

  public SuiteResults results() {
    List<Document> after = documents();
    Map<TestId, Test> tests = byOldId(after);
    List<RunResult> results = new ArrayList<>();
    for (RunResult old : before.results()) {
      Test now = requireNonNull(tests.get(old.test().id()));
      boolean losesItsLine = isMended(old.run().key()) && !now.id().equals(old.test().id());
      boolean isRewritten = rewritten.containsKey(old.test().origin().declaration());
      results.add(
          judgedAgain
              .getOrDefault(old.run().key(), old)
              .withTest(isRewritten ? now : now.withContent(old.test().reader()))
              .known(old.isKnown() && !losesItsLine));
    }
    SuiteResults.Ending ending = wasStopped ? SuiteResults.Ending.INTERRUPTED : before.ending();
    List<TestRun> toRerun =
        Lists.map(unchecked, it -> it.withTest(requireNonNull(tests.get(it.test().id()))));
    Set<TestOrigin.Declaration> newPlaces =
        Lists.distinct(rewritten.values(), it -> it.origin().declaration());
    TestInventory inventory =
        before
            .scope()
            .inventory()
            .updated(after, it -> newPlaces.contains(it.origin().declaration()));
    return before
        .with(Document.withAnyTests(after), results, ending)
        .withInventory(inventory)
        .alsoToRerun(toRerun);
  }

  private List<Document> documents() {
    List<Document> after = new ArrayList<>();
    for (Document old : plan.documents()) {
      List<Test> tests =
          Lists.map(old.tests(), it -> rewritten.getOrDefault(it.origin().declaration(), it));
      after.add(documents.getOrDefault(old.name(), old).withTests(tests));
    }
    return DocumentSet.of(after, List.of()).numbered().documents();
  }

  /** An update neither adds nor removes a test, so the two lists are in step. */
  private Map<TestId, Test> byOldId(List<Document> after) {
    Iterator<Test> now = Document.testsOf(after).iterator();
    Map<TestId, Test> tests = new HashMap<>();
    Document.testsOf(plan.documents()).forEach(old -> tests.put(old.id(), now.next()));
    return tests;
  }
}
