package dev.falderal.engine;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.exec.OpenFileLimit;
import dev.falderal.io.FileEditor;
import dev.falderal.model.Action;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.LastResults;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.RunGroup;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestRun;
import dev.falderal.plan.Planner;
import dev.falderal.reduce.Reduction;
import dev.falderal.reduce.TestReducer;
import dev.falderal.run.ExclusiveImplementations;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.RunListener;
import dev.falderal.run.Scheduling;
import dev.falderal.run.TestExecutor;
import dev.falderal.store.Baseline;
import dev.falderal.store.KnownFailures;
import dev.falderal.store.KnownFailuresSettings;
import dev.falderal.store.KnownFailuresWriter;
import dev.falderal.store.ProjectMemory;
import dev.falderal.store.ResultsFile;
import dev.falderal.store.ResultsMerger;
import dev.falderal.store.SuccessorFinder;
import dev.falderal.store.TestLocator;
import dev.falderal.text.Texts;
import dev.falderal.update.ChangeSummary;
import dev.falderal.update.ExpectationFileGuard;
import dev.falderal.update.UpdateProposal;
import dev.falderal.update.UpdateProposer;
import dev.falderal.update.UpdatedSuite;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Wires the stages together. Closing it ends its servers and removes its temporary files. */
public final class Engine implements AutoCloseable {
  private final Settings settings;
  private final Diagnostics diagnostics;
  private final Cancellation cancellation;
  private final ImplementationRunner runner;
  private final LastResults last;

  public Engine(Settings settings, Cancellation cancellation, Diagnostics diagnostics) {
    this.settings = settings;
    this.cancellation = cancellation;
    this.diagnostics = diagnostics;
    this.runner =
        new ImplementationRunner(
            settings.limits(), settings.documents().baseFolder(), cancellation, diagnostics);
    this.last =
        settings.memory() == null
            ? LastResults.NONE
            : new ProjectMemory(new File(settings.memory()));
  }

  public DocumentSet read() {
    return read(() -> {});
  }

  /** Calls {@code beforeCommands} once nothing more will be read from standard input. */
  public DocumentSet read(Runnable beforeCommands) {
    return new SuiteReader(settings, runner).read(beforeCommands);
  }

  /** Runs the builds and gates, and decides which runs to make. */
  public Plan plan(DocumentSet documents) throws InvalidSuiteException {
    return plan(documents, earlierFailures());
  }

  /** What {@code --rerun-failed} names, if it is given. */
  public @Nullable EarlierFailures earlierFailures() throws InvalidSuiteException {
    Path results = settings.plan().rerunFailed();
    return results == null ? null : ResultsFile.failures(results, diagnostics);
  }

  public Plan plan(DocumentSet documents, @Nullable EarlierFailures earlier)
      throws InvalidSuiteException {
    cancellation.check();
    List<String> folders = new ArrayList<>(settings.documents().paths());
    // In a project, a folder only chooses among the tests that are read anyway.
    folders.removeIf(it -> settings.documents().project() != null || !new File(it).isDirectory());
    var implementations = Planner.implementationNames(documents, settings.plan());
    String language = settings.scenarios() == null ? null : settings.scenarios().language().name();
    TestInventory inventory = TestInventory.of(documents, folders, implementations, language);
    Predicate<TestRun> isKnownFailure =
        settings.knownFailures() == null
            ? run -> false
            : KnownFailures.read(settings.knownFailures(), locator(inventory))
                    .startingFrom(runner.folder())
                ::lists;
    EarlierFailures failures = null;
    if (earlier != null) {
      documents.check();
      failures =
          new SuccessorFinder(earlier, documents.tests(), locator(inventory)).find(diagnostics);
    }
    return new Planner(documents, settings.plan(), runner)
        .plan(inventory, isKnownFailure, failures, last, diagnostics);
  }

  private TestLocator locator(TestInventory inventory) {
    return new TestLocator(
        inventory, name -> new SuiteReader(settings, runner).parse(List.of(name)));
  }

  /** Runs some or all groups of a plan, starting with {@code first}. Results keep plan order. */
  public SuiteResults run(
      Plan plan, List<RunGroup> groups, Set<TestRun.Key> first, RunListener listener) {
    return new PlanRunner(plan, groups, scheduling(), executor(plan), last, listener, diagnostics)
        .run(first);
  }

  /** The guard must have been made before the plan, to see the files that were saved since. */
  public UpdateProposal propose(
      Plan plan, SuiteResults suite, ExpectationFileGuard guard, Predicate<Test> isWanted) {
    return new UpdateProposer(plan, executor(plan)::judgeFor, guard).propose(suite, isWanted);
  }

  /** Saves an update, describes each change, and keeps failures known whose tests get new ids. */
  public UpdatedSuite save(
      UpdateProposal proposal,
      Plan plan,
      SuiteResults suite,
      FileEditor editor,
      Consumer<ChangeSummary> changes) {
    UpdatedSuite updated = new UpdatedSuite(plan, suite);
    updated.save(proposal, editor, cancellation::isRequested, changes, diagnostics);
    KnownFailuresSettings known = settings.knownFailures();
    try {
      if (known != null) {
        TestLocator locator = locator(plan.scope().inventory());
        var writer = new KnownFailuresWriter(known.file(), locator, diagnostics);
        if (writer.follow(updated.idChanges(), updated::isMended, editor)) {
          diagnostics.note(
              Location.of(known.file().toString()),
              "an update lists the tests that it changes by their new ids");
        }
      }
    } catch (InvalidSuiteException e) {
      e.diagnostics().forEach(diagnostics);
    }
    return updated;
  }

  /** Shrinks the test that these runs are of. */
  public Reduction reduce(Plan plan, List<TestRun> runs, Consumer<Reduction> progress)
      throws InvalidSuiteException {
    ExclusiveImplementations exclusive =
        new ExclusiveImplementations(settings.scheduling(), diagnostics);
    int jobs = scheduling().jobs();
    boolean alone =
        jobs > 1 && runs.stream().anyMatch(run -> exclusive.runsAlone(run.implementation()));
    return new TestReducer(runs, executor(plan), alone ? 1 : jobs, progress).reduce();
  }

  /** Reads the stored results of several jobs, which the settings name in place of documents. */
  public SuiteResults merge() throws InvalidSuiteException {
    SuiteResults merged = ResultsMerger.of(settings.documents().paths(), diagnostics);
    if (settings.knownFailures() == null) {
      return merged;
    }
    KnownFailures known =
        KnownFailures.read(settings.knownFailures(), locator(merged.scope().inventory()));
    return merged.withKnown(it -> known.lists(it.run()));
  }

  /** Updates or prunes the known failures, if that is asked for, and returns the new verdicts. */
  public SuiteResults updateKnownFailures(SuiteResults suite) throws InvalidSuiteException {
    KnownFailuresSettings known = settings.knownFailures();
    if (known == null || known.mode() == KnownFailuresSettings.Mode.READ || !suite.isComplete()) {
      return suite;
    }
    var writer =
        new KnownFailuresWriter(known.file(), locator(suite.scope().inventory()), diagnostics);
    return known.mode() == KnownFailuresSettings.Mode.UPDATE
        ? writer.record(suite)
        : writer.prune(suite);
  }

  /** Compares results with the baseline, or else with the last ones, and then remembers them. */
  public ResultChanges compareAndRemember(SuiteResults suite, @Nullable Plan plan) {
    ResultChanges changes =
        settings.baseline() == null
            ? last.changesIn(suite)
            : Baseline.read(settings.baseline(), diagnostics)
                .changesIn(suite, locator(suite.scope().inventory()));
    if (plan != null) {
      last.save(suite, plan);
    }
    return changes;
  }

  /** A run that found no room for its pipes would fail through no fault of its own. */
  private Scheduling scheduling() {
    Scheduling wanted = settings.scheduling();
    int jobs = wanted.jobs() == 1 ? 1 : OpenFileLimit.jobsThatFit(wanted.jobs());
    if (jobs < wanted.jobs()) {
      String room = "the limit on open files leaves room for only " + Texts.count(jobs, "job");
      diagnostics.note(null, room + "; `ulimit -n` raises it");
    }
    return new Scheduling(
        jobs, wanted.failFast(), wanted.independent(), wanted.retriesEveryFailure());
  }

  private TestExecutor executor(Plan plan) {
    // When a reference changes an expectation, the runs that had passed are judged again.
    return new TestExecutor(
        runner, plan, settings.plan().action() == Action.UPDATE && plan.reference() != null);
  }

  @Override
  public void close() {
    runner.close();
  }
}
