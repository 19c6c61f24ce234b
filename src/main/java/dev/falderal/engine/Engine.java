package dev.falderal.engine;

import dev.falderal.document.DocumentSource;
import dev.falderal.document.PragmaForm;
import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.RunGroup;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.plan.PlanSettings;
import dev.falderal.plan.Planner;
import dev.falderal.reduce.Reduction;
import dev.falderal.reduce.TestReducer;
import dev.falderal.run.ExclusiveImplementations;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.RunListener;
import dev.falderal.run.TestExecutor;
import dev.falderal.scenario.ScenarioSource;
import dev.falderal.source.SourceReader;
import dev.falderal.store.KnownFailures;
import dev.falderal.store.KnownFailuresSettings;
import dev.falderal.store.ResultsFile;
import dev.falderal.store.ResultsMerger;
import dev.falderal.update.ExpectationUpdater;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Wires the stages together. Closing it ends its servers and removes its temporary files. */
public final class Engine implements AutoCloseable {
  private final Settings settings;
  private final Consumer<Diagnostic> diagnostics;
  private final ImplementationRunner runner;

  public Engine(Settings settings, Cancellation cancellation, Consumer<Diagnostic> diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
    this.runner = new ImplementationRunner(settings.limits(), cancellation, diagnostics);
  }

  public DocumentSet read() {
    return read(() -> {});
  }

  /** Calls {@code beforeCommands} once nothing more will be read from standard input. */
  public DocumentSet read(Runnable beforeCommands) {
    DocumentSet documents = new DocumentSource(settings.documents()).read();
    beforeCommands.run();
    if (settings.scenarios() != null) {
      documents = new ScenarioSource(settings.scenarios()).addTo(documents);
    }
    return new SourceReader(
            PragmaForm.SOURCES,
            runner::list,
            Planner.implementationNames(documents, settings.plan()))
        .addTo(documents, settings.documents().paths());
  }

  /** Runs the builds and gates, and decides which runs to make. */
  public Plan plan(DocumentSet documents) throws InvalidSuiteException {
    Predicate<TestRun> isKnownFailure =
        settings.knownFailures() == null
            ? run -> false
            : KnownFailures.read(settings.knownFailures())::lists;
    Path results = settings.plan().rerunFailed();
    return new Planner(documents, settings.plan(), runner)
        .plan(
            isKnownFailure,
            results == null ? null : ResultsFile.failures(results, diagnostics),
            diagnostics);
  }

  /**
   * The runs in {@code first} are made before the others. The results keep the order of the plan.
   */
  public SuiteResults run(Plan plan, Set<TestRun.Key> first, RunListener listener) {
    return run(plan, plan.groups(), first, listener);
  }

  /** Makes only some groups of a plan. */
  public SuiteResults run(
      Plan plan, List<RunGroup> groups, Set<TestRun.Key> first, RunListener listener) {
    return new PlanRunner(
            plan, groups, settings.scheduling(), executor(plan), listener, diagnostics)
        .run(first);
  }

  /** Rewrites the failing expectations of these results, and describes each change. */
  public ExpectationUpdater updater(DocumentSet documents, Plan plan, Consumer<String> changes) {
    return new ExpectationUpdater(
        executor(plan)::judgeFor,
        Planner.implementationNames(documents, settings.plan()),
        plan.reference(),
        changes,
        diagnostics);
  }

  /** Keeps failures known whose tests have got new ids from an update. */
  public void keepKnownFailures(ExpectationUpdater updater) {
    KnownFailuresSettings known = settings.knownFailures();
    try {
      if (known != null && !updater.newIdsOfKnownFailures().isEmpty()) {
        KnownFailures.changeIds(known.file(), updater.newIdsOfKnownFailures());
        diagnostics.accept(
            Diagnostic.note(
                new Location(known.file().toString(), 0),
                "the updated tests are listed by their new ids"));
      }
    } catch (InvalidSuiteException e) {
      e.diagnostics().forEach(diagnostics);
    }
  }

  /** Shrinks the test that these runs are of. */
  public Reduction reduce(Plan plan, List<TestRun> runs, Consumer<Reduction> progress)
      throws InvalidSuiteException {
    ExclusiveImplementations exclusive =
        new ExclusiveImplementations(settings.scheduling(), diagnostics);
    int jobs = settings.scheduling().jobs();
    boolean alone =
        jobs > 1 && runs.stream().anyMatch(run -> exclusive.runsAlone(run.implementation()));
    return new TestReducer(runs, executor(plan), alone ? 1 : jobs, progress).reduce();
  }

  /** Reads the stored results of several jobs, which the settings name in place of documents. */
  public static SuiteResults merge(Settings settings, Consumer<Diagnostic> diagnostics)
      throws InvalidSuiteException {
    KnownFailures known =
        settings.knownFailures() == null ? null : KnownFailures.read(settings.knownFailures());
    SuiteResults merged = ResultsMerger.of(settings.documents().paths(), diagnostics);
    return known == null ? merged : known.applyTo(merged);
  }

  /**
   * Rewrites the known failures if the settings ask for it, and returns the results as they then
   * read.
   */
  public static SuiteResults updateKnownFailures(Settings settings, SuiteResults suite)
      throws InvalidSuiteException {
    KnownFailuresSettings known = settings.knownFailures();
    return known != null && known.update() && suite.isComplete()
        ? KnownFailures.update(known.file(), suite).applyTo(suite)
        : suite;
  }

  private TestExecutor executor(Plan plan) {
    // When a reference changes an expectation, the runs that had passed are judged again.
    return new TestExecutor(
        runner,
        plan,
        settings.plan().purpose() == PlanSettings.Purpose.UPDATE && plan.reference() != null);
  }

  @Override
  public void close() {
    runner.close();
  }
}
