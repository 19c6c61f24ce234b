package dev.falderal.engine;

import dev.falderal.document.DocumentSource;
import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestSource;
import dev.falderal.plan.Planner;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.RunListener;
import dev.falderal.run.TestExecutor;
import dev.falderal.scenario.ScenarioSource;
import dev.falderal.store.KnownFailures;
import java.util.ArrayList;
import java.util.List;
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

  public DocumentSet read() throws InvalidSuiteException {
    List<TestSource> sources = new ArrayList<>(List.of(new DocumentSource(settings.documents())));
    if (settings.scenarios() != null) {
      sources.add(ScenarioSource.of(settings.scenarios()));
    }
    DocumentSet documents = DocumentSet.EMPTY;
    for (TestSource source : sources) {
      documents = source.addTo(documents);
    }
    return documents;
  }

  /** Runs the gates, and decides which runs to make. */
  public Plan plan(DocumentSet documents) throws InvalidSuiteException {
    Predicate<TestRun> isKnownFailure =
        settings.knownFailures() == null
            ? run -> false
            : KnownFailures.read(settings.knownFailures())::lists;
    return new Planner(documents, settings.plan(), runner::gate).plan(isKnownFailure, diagnostics);
  }

  public SuiteResults run(Plan plan, RunListener listener) {
    TestExecutor executor = new TestExecutor(runner, plan.isKnownFailure());
    return new PlanRunner(plan, settings.scheduling(), executor, listener, diagnostics).run();
  }

  @Override
  public void close() {
    runner.close();
  }
}
