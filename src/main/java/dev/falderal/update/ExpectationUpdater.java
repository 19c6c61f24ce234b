package dev.falderal.update;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationFiles;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.Verdict;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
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

  /** The tests that were rewritten or have moved, as they read now, by their old origins. */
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
  public SuiteResults update(SuiteResults suite) {
    Set<String> broken =
        BrokenImplementations.functionalitiesIn(believed(suite.results()), warnings);
    SharedFiles shared = new SharedFiles(suite.documents());
    Map<String, Map<Test, Expectation>> inline = new HashMap<>();
    for (List<RunResult> results : suite.byTest()) {
      Test test = results.get(0).test();
      Expectation wanted =
          broken.contains(test.functionality()) ? null : propose(believed(results));
      if (wanted != null && test.origin().external() != null) {
        saveExternal(test, test.origin().external().expectation(), wanted, shared);
      } else if (wanted != null) {
        inline
            .computeIfAbsent(test.location().file(), file -> new LinkedHashMap<>())
            .put(test, wanted);
      }
    }
    for (Document document : suite.documents()) {
      Map<Test, Expectation> wanted = inline.remove(document.name());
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

  /** The runs that were made: only the reference's, if it made any of them. */
  private List<RunResult> believed(List<RunResult> results) {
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

  private void saveExternal(
      Test test, ExpectationFiles files, Expectation wanted, SharedFiles shared) {
    Test old = test.withContent(test.reader().read());
    try {
      shared.checkNotShared(files.files());
      files.save(wanted);
      recordChange(old, test.withContent(TestContent.of(old.body(), old.input(), wanted)));
    } catch (IOException e) {
      refuse(test.location(), IoErrors.of(e));
    }
  }

  private void rewrite(Document before, Map<Test, Expectation> wanted) {
    Map<Location, Expectation> byLocation = new LinkedHashMap<>();
    Map<Location, Test> planned = new HashMap<>();
    wanted.forEach(
        (test, expectation) -> {
          byLocation.put(test.location(), expectation);
          planned.put(test.location(), test);
        });
    Document after;
    try {
      after = before.writer().write(byLocation);
    } catch (IOException e) {
      refuse(new Location(before.name(), 0), IoErrors.of(e));
      return;
    }
    saved.put(before.name(), after);
    Iterator<Test> rewritten = after.tests().iterator();
    for (Test old : before.tests().stream().filter(it -> it.origin().external() == null).toList()) {
      Test now = rewritten.next();
      current.put(old.origin(), now);
      shifts
          .computeIfAbsent(before.name(), name -> new TreeMap<>())
          .put(old.origin().lastLine() + 1, now.origin().lastLine() - old.origin().lastLine());
      if (!now.reader()
          .read()
          .expectation()
          .equalsIgnoringRules(old.reader().read().expectation())) {
        recordChange(planned.getOrDefault(old.location(), old), now);
      } else if (planned.containsKey(old.location())) {
        refuse(old.location(), "the new text would not read back the same");
      }
    }
  }

  private void recordChange(Test old, Test now) {
    current.put(old.origin(), now);
    updatedIds.add(old.id());
    changes.accept(
        ChangeSummary.describe(
            now.location(), old.reader().read().expectation(), now.reader().read().expectation()));
    Expectation expected = now.reader().read().expectation();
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
    return RunResult.judged(
        result.run().withTest(now),
        result.outcome(),
        judges.apply(now).judge(now.reader().read().expectation(), result.outcome()),
        result.duration());
  }

  private void refuse(Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
