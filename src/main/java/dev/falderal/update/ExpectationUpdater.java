package dev.falderal.update;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites failing expectations to what the implementations produced. */
public final class ExpectationUpdater {
  private final Plan plan;
  private final Function<Test, OutcomeJudge> judges;
  private final Consumer<String> changes;
  private final Consumer<Diagnostic> warnings;
  private final Map<TestId, List<TestRun>> notMade;

  /**
   * Each change is described to {@code changes}, and each refusal to {@code warnings}, at its old
   * line.
   */
  public ExpectationUpdater(
      Plan plan,
      Function<Test, OutcomeJudge> judges,
      Consumer<String> changes,
      Consumer<Diagnostic> warnings) {
    this.plan = plan;
    this.judges = judges;
    this.changes = changes;
    this.warnings = warnings;
    this.notMade =
        Lists.group(
            plan.matrix().stream().filter(TestRun::isSkipped).toList(), it -> it.test().id());
  }

  public UpdatedSuite update(SuiteResults suite) {
    Map<TestId, List<RunResult>> made =
        Lists.group(
            suite.results().stream().filter(it -> !it.run().isSkipped()).toList(),
            it -> it.test().id());
    List<List<RunResult>> deciding = made.values().stream().map(this::deciding).toList();
    Set<String> broken =
        BrokenImplementations.functionalitiesIn(
            deciding.stream().flatMap(List::stream).toList(), warnings);
    List<ExpectationChange> wanted = new ArrayList<>();
    for (List<RunResult> results : deciding) {
      Test test = results.get(0).test();
      try {
        if (!broken.contains(test.functionality())
            && results.stream().anyMatch(ChangeDecision::needsUpdate)) {
          wanted.add(new ChangeDecision(results, toProtect(results), judges.apply(test)).decide());
        }
      } catch (IOException e) {
        refuse(test.location(), IoErrors.of(e));
      }
    }
    SharedFiles shared = new SharedFiles(plan.documents(), wanted, warnings);
    UpdatedSuite updated = new UpdatedSuite(plan, suite);
    Lists.group(wanted, it -> it.test().origin().storage())
        .forEach(
            (storage, batch) -> {
              try {
                TestStorage.Rewritten rewritten = storage.write(batch, shared);
                Map<TestOrigin.Declaration, Test> after = new HashMap<>();
                rewritten
                    .before()
                    .forEach(
                        it ->
                            after.put(
                                it.origin().declaration(), rewritten.after().get(after.size())));
                List<RunResult> judged = new ArrayList<>();
                for (ExpectationChange change : batch) {
                  Test now =
                      after.getOrDefault(change.test().origin().declaration(), change.test());
                  if (report(change, now)) {
                    // Only a reference changes what a passing run expects, and only then is its
                    // output kept.
                    requireNonNull(made.get(change.test().id())).stream()
                        .filter(it -> it.isMismatch() || plan.reference() != null)
                        .forEach(it -> judged.add(judge(it, now)));
                  }
                }
                updated.add(rewritten, judged);
              } catch (InvalidSuiteException e) {
                e.diagnostics().forEach(it -> refuse(it.location(), it.message()));
              }
            });
    return updated;
  }

  /** The results of one test that decide its new expectation: the reference's, or else all. */
  private List<RunResult> deciding(List<RunResult> results) {
    return results.stream().filter(this::isReference).findFirst().map(List::of).orElse(results);
  }

  private boolean isReference(RunResult result) {
    return result.implementation().name().equals(plan.reference());
  }

  /**
   * The implementations that a selection or a gate left out, unless the reference speaks for them.
   */
  private List<String> toProtect(List<RunResult> results) {
    return notMade.getOrDefault(results.get(0).test().id(), List.of()).stream()
        .filter(it -> it.status() != TestRun.Status.SKIPPED && !isReference(results.get(0)))
        .map(it -> it.implementation().name())
        .toList();
  }

  /** Says what became of a change, by reading the test as it now is. */
  private boolean report(ExpectationChange change, Test now) {
    Test old = change.test();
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
    if (summaries.isEmpty()) {
      refuse(
          old.location(),
          change.separatesImplementations()
              ? "the implementations share a text on which they disagree, or it would not read back the same"
              : "the new text would not read back the same");
    }
    return !summaries.isEmpty();
  }

  private void warnOfEmptyError(Test old, Expectation expected) {
    if (ChangeDecision.isMetByAnything(expected.error(), expected.rules().error())) {
      warnings.accept(
          Diagnostic.warning(
              old.location(),
              "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
    }
  }

  private RunResult judge(RunResult result, Test now) {
    Expectation expected = result.run().withTest(now).expectation();
    return RunResult.judged(
        result.run(),
        result.outcome(),
        judges.apply(now).judge(expected, result.outcome()),
        result.duration());
  }

  private void refuse(@Nullable Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
