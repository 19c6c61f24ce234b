package dev.falderal.update;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Mismatch;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites failing expectations to what the implementations produced. */
public final class ExpectationUpdater {
  private final Function<Test, OutcomeJudge> judges;
  private final Map<String, List<String>> implementations;
  private final @Nullable String reference;
  private final Consumer<String> changes;
  private final Consumer<Diagnostic> warnings;

  /** The new version of each test that was rewritten or has moved, by its old origin. */
  private final IdentityHashMap<TestOrigin, Test> current = new IdentityHashMap<>();

  private final Set<TestOrigin> updated = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<TestRun.Key, String> newIdsOfKnownFailures = new HashMap<>();
  private final Map<String, Document> saved = new HashMap<>();

  /** For each saved document, how far the lines have moved from each old line on. */
  private final Map<String, NavigableMap<Integer, Integer>> shifts = new HashMap<>();

  /**
   * Each change is described to {@code changes}, and each refusal to {@code warnings}, at its old
   * line.
   */
  public ExpectationUpdater(
      Function<Test, OutcomeJudge> judges,
      Map<String, List<String>> implementations,
      @Nullable String reference,
      Consumer<String> changes,
      Consumer<Diagnostic> warnings) {
    this.judges = judges;
    this.implementations = implementations;
    this.reference = reference;
    this.changes = changes;
    this.warnings = warnings;
  }

  /** Saves the new expectations, and returns the results with their new lines and verdicts. */
  public SuiteResults update(SuiteResults suite, List<Document> read) {
    Set<String> broken =
        BrokenImplementations.functionalitiesIn(decidingResults(suite.results()), warnings);
    List<ExpectationChange> planned = new ArrayList<>();
    for (List<RunResult> results : suite.byTest()) {
      if (!broken.contains(results.get(0).test().functionality())) {
        propose(decidingResults(results), notRun(results)).ifPresent(planned::add);
      }
    }
    SharedFiles shared = new SharedFiles(read, planned, warnings);
    Lists.group(planned, it -> it.test().origin().storage())
        .forEach((writer, batch) -> save(writer, batch, shared));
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

  /** The known failures whose tests got a new id with their new expectation, and that id. */
  public Map<TestRun.Key, String> newIdsOfKnownFailures() {
    return newIdsOfKnownFailures;
  }

  /** The results that decide each test's new expectation: the reference's, or else all. */
  private List<RunResult> decidingResults(List<RunResult> results) {
    List<RunResult> made = results.stream().filter(it -> !it.run().isSkipped()).toList();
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

  /**
   * The implementations that a selection or a gate left out of a test. There are none if the
   * reference ran it, since its outcome holds for all.
   */
  private List<String> notRun(List<RunResult> results) {
    List<String> names =
        new ArrayList<>(
            implementations.getOrDefault(results.get(0).test().functionality(), List.of()));
    results.stream()
        .filter(it -> !it.run().gateClosed())
        .forEach(it -> names.remove(it.implementation().name()));
    return decidingResults(results).stream().anyMatch(this::isReference) ? List.of() : names;
  }

  private Optional<ExpectationChange> propose(List<RunResult> results, List<String> notRun) {
    if (results.stream().noneMatch(UpdateProposal::needsUpdate)) {
      return Optional.empty();
    }
    Test test = results.get(0).test();
    try {
      return Optional.of(new UpdateProposal(results, notRun, judges.apply(test)).decide());
    } catch (IOException e) {
      refuse(test.location(), IoErrors.of(e));
      return Optional.empty();
    }
  }

  private void save(TestStorage writer, List<ExpectationChange> batch, SharedFiles shared) {
    TestStorage.Rewritten rewritten;
    try {
      rewritten = writer.write(batch, shared);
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
    }
    batch.forEach(this::report);
  }

  /** Says what became of a change, by reading the test as it now is. */
  private void report(ExpectationChange change) {
    Test old = change.test();
    Test now = current.getOrDefault(old.origin(), old);
    Set<String> summaries = new LinkedHashSet<>();
    for (Map.Entry<String, Expectation> before : change.before().entrySet()) {
      TestContent content = now.reader().readFor(before.getKey());
      if (!content.expectation().equalsIgnoringRules(before.getValue())) {
        String place =
            now.location() + (content.hasOwnExpectation() ? " on " + before.getKey() : "");
        if (summaries.add(
            ChangeSummary.describe(place, before.getValue(), content.expectation()))) {
          warnOfEmptyError(old, content.expectation());
        }
      }
    }
    summaries.forEach(changes);
    if (!summaries.isEmpty()) {
      updated.add(old.origin());
    } else if (change.separatesImplementations()) {
      refuse(
          old.location(),
          "the implementations share a text on which they disagree, or it would not read back the same");
    } else {
      refuse(old.location(), "the new text would not read back the same");
    }
  }

  private void warnOfEmptyError(Test old, Expectation expected) {
    if (UpdateProposal.isMetByAnything(expected.error(), expected.rules().error())) {
      warnings.accept(
          Diagnostic.warning(
              old.location(),
              "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
    }
  }

  private RunResult afterwards(RunResult result) {
    Test old = result.test();
    Test read = current.getOrDefault(old.origin(), old);
    if (!updated.contains(old.origin())) {
      return result.withTest(read.withId(old.id()));
    }
    // The plan may have numbered the id, to tell copies of a test apart.
    Test now = read.withId(read.digest() + old.id().substring(old.digest().length()));
    // Only a reference changes what a passing run expects, and only then is its output kept.
    if (result.run().isSkipped() || (!result.isMismatch() && reference == null)) {
      return result.withTest(now);
    }
    TestRun run = result.run().withTest(now);
    Mismatch mismatch = judges.apply(now).judge(run.expectation(), result.outcome());

    boolean keepsId = now.id().equals(old.id());
    if (result.isKnown() && !keepsId && mismatch != null) {
      newIdsOfKnownFailures.put(result.run().key(), now.id());
    }
    return RunResult.judged(run, result.outcome(), mismatch, result.duration())
        .known(result.isKnown() && (keepsId || mismatch != null));
  }

  private void refuse(@Nullable Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
