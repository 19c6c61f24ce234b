package dev.falderal.update;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestId;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out the edits that would make failing expectations fit the outcomes. */
public final class UpdateProposer {
  private final Plan plan;
  private final Function<Test, OutcomeJudge> judges;
  private final Map<TestId, List<TestRun>> notMade;
  private final ExpectationFileGuard guard;
  private final List<Diagnostic> refusals = new ArrayList<>();

  public UpdateProposer(
      Plan plan, Function<Test, OutcomeJudge> judges, ExpectationFileGuard guard) {
    this.plan = plan;
    this.judges = judges;
    this.guard = guard;
    this.notMade =
        Lists.group(Lists.filter(plan.matrix(), TestRun::isSkipped), it -> it.test().id());
  }

  /** The results of every test count for the guards, but only the wanted tests are changed. */
  public UpdateProposal propose(SuiteResults suite, Predicate<Test> isWanted) {
    List<RunResult> unskipped = Lists.filter(suite.results(), it -> !it.run().isSkipped());
    Map<TestId, List<RunResult>> made = Lists.group(unskipped, it -> it.test().id());
    List<List<RunResult>> deciding = Lists.map(made.values(), this::deciding);
    Set<String> broken =
        BrokenImplementations.functionalitiesIn(
            deciding.stream().flatMap(List::stream).toList(), refusals::add);
    List<ExpectationChange> wanted = new ArrayList<>();
    for (List<RunResult> results : deciding) {
      Test test = results.get(0).test();
      try {
        if (isWanted.test(test)
            && !broken.contains(test.functionality())
            && results.stream().anyMatch(ChangeDecision::needsUpdate)) {
          checkNotListed(results);
          wanted.add(new ChangeDecision(results, toProtect(results), judges.apply(test)).decide());
        }
      } catch (IOException e) {
        refuse(test.location(), IoErrors.of(e));
      }
    }
    Map<TestId, ExpectationChange> byTest = new HashMap<>();
    wanted.forEach(it -> byTest.put(it.test().id(), it));
    List<UpdateProposal.Step> steps = new ArrayList<>();
    for (List<ExpectationChange> batch :
        Lists.group(wanted, it -> it.test().origin().storage()).values()) {
      try {
        TestStorage.Rewrite rewrite = batch.get(0).test().origin().storage().rewrite(batch);
        steps.add(step(batch, rewrite, guard.check(batch.get(0), rewrite.edits(), byTest), made));
      } catch (InvalidSuiteException e) {
        e.diagnostics().forEach(it -> refuse(it.location(), it.message()));
      }
    }
    return new UpdateProposal(steps, refusals);
  }

  /** The results of one test that decide its new expectation: the reference's, or else all. */
  private List<RunResult> deciding(List<RunResult> results) {
    return results.stream().filter(this::isReference).findFirst().map(List::of).orElse(results);
  }

  /** What a known failure writes is known to be wrong, so it is no first expectation. */
  private void checkNotListed(List<RunResult> results) throws IOException {
    for (RunResult result : results) {
      if (result.lacksExpectation() && plan.isKnownFailure().test(result.run())) {
        throw new IOException(
            "it has no expectation, and "
                + result.implementation().name()
                + " is known to fail it; write one, or take it off that list");
      }
    }
  }

  private boolean isReference(RunResult result) {
    return result.implementation().name().equals(plan.reference());
  }

  /** The implementations that a selection or a gate left out. A reference speaks for all. */
  private List<String> toProtect(List<RunResult> results) {
    return notMade.getOrDefault(results.get(0).test().id(), List.of()).stream()
        .filter(it -> it.status() != TestRun.Status.SKIPPED && !isReference(results.get(0)))
        .map(it -> it.implementation().name())
        .toList();
  }

  /** Finds what became of each change, by reading its test as it will be. */
  private UpdateProposal.Step step(
      List<ExpectationChange> batch,
      TestStorage.Rewrite rewrite,
      List<Diagnostic> warnings,
      Map<TestId, List<RunResult>> made) {
    Map<TestOrigin.Declaration, Test> after = new HashMap<>();
    rewrite
        .after()
        .forEach(it -> after.put(rewrite.before().get(after.size()).origin().declaration(), it));
    List<ChangeSummary> summaries = new ArrayList<>();
    List<RunResult> results = new ArrayList<>();
    List<TestRun> affected = new ArrayList<>();
    for (ExpectationChange change : batch) {
      Test old = change.test();
      Test now = after.getOrDefault(old.origin().declaration(), old);
      List<TestRun> others =
          Lists.filter(
              notMade.getOrDefault(old.id(), List.of()),
              it -> !it.expectation().asksTheSameAs(it.withTest(now).expectation()));
      affected.addAll(others);
      if (!summaries.addAll(summaries(change, now, others, warnings))) {
        refuse(
            old.location(),
            change.separatesImplementations()
                ? "the implementations share a text on which they disagree, or it would not read back the same"
                : "the new text would not read back the same");
        continue;
      }
      for (RunResult result : requireNonNull(made.get(old.id()))) {
        // Only a reference changes what a passing run expects, and only then is its output kept.
        if (result.isMismatch() || plan.reference() != null) {
          Mismatch mismatch =
              judges.apply(now).judge(result.run().withTest(now).expectation(), result.outcome());
          results.add(
              RunResult.judged(result.run(), result.outcome(), mismatch, result.duration()));
        }
      }
    }
    return new UpdateProposal.Step(rewrite, summaries, warnings, results, affected);
  }

  private static Collection<ChangeSummary> summaries(
      ExpectationChange change, Test now, List<TestRun> notMade, List<Diagnostic> warnings) {
    List<String> others = Lists.map(notMade, it -> it.implementation().name());
    Map<String, ChangeSummary> byText = new LinkedHashMap<>();
    for (String name : change.before().keySet()) {
      TestContent content = now.reader().readFor(name);
      Expectation expected = content.expectation();
      String owner = content.hasOwnExpectation() ? name : "";
      var summary =
          new ChangeSummary(
              change.test(), now.location(), owner, change.before(name), expected, others);
      if (!expected.asksTheSameAs(change.before(name))
          && byText.putIfAbsent(summary.done(CallersFolder.SAME), summary) == null
          && ChangeDecision.isMetByAnything(expected.error(), expected.rules().error())) {
        warnings.add(
            Diagnostic.warning(
                change.test().location(),
                "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
      }
    }
    return byText.values();
  }

  private void refuse(@Nullable Location location, String reason) {
    refusals.add(Diagnostic.error(location, "not updated: " + reason));
  }
}
