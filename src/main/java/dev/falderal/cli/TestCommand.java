package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.Planner;
import dev.falderal.plan.TestSelection;
import dev.falderal.plan.UnknownImplementationException;
import dev.falderal.report.PlanPrinter;
import dev.falderal.run.Comparison;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.TestExecutor;
import dev.falderal.store.KnownFailures;
import dev.falderal.store.ResultsMerger;
import dev.falderal.update.ExpectationUpdater;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes the documents through every stage: read, plan, run, report. One pass is a round. */
final class TestCommand {
  /** The points of a round at which watch mode has a say. */
  interface Checkpoints {
    default void beforeRunning(List<Definition> definitions) {}

    /** Says whether the results are still wanted. */
    default boolean afterRunning() {
      return true;
    }
  }

  private final Options options;
  private final Console console;
  private final ShutdownHook shutdown;
  private final Inputs inputs;
  private final ReportWriter outputs;

  private final DefinitionOverrides overrides;
  private final TestSelection selection;
  private final RunLimits limits;
  private final PlanRunner.Scheduling scheduling;

  TestCommand(
      Options options, Console console, ShutdownHook shutdown, Inputs inputs, ReportWriter outputs)
      throws UsageException {
    this.options = options;
    this.console = console;
    this.shutdown = shutdown;
    this.inputs = inputs;
    this.outputs = outputs;

    this.overrides = SettingsParser.overrides(options, inputs.fallbacks());
    this.selection = SettingsParser.selection(options, inputs.lines());
    this.limits = SettingsParser.limits(options);
    this.scheduling = SettingsParser.scheduling(options);
  }

  /** Makes a round, and says whether all was well. */
  boolean run(Cancellation cancellation, Checkpoints checkpoints, RoundListeners listeners)
      throws UsageException {
    DiagnosticPrinter messages = new DiagnosticPrinter(console, options.quiet);
    try {
      return new Round(cancellation, checkpoints, listeners, messages).run()
          && !(options.strict && messages.hasWarned());
    } catch (InvalidSuiteException e) {
      messages.reject(e);
      listeners.rejected(e);
      return false;
    } catch (UnknownImplementationException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      return false;
    } finally {
      shutdown.workEnds();
    }
  }

  private final class Round {
    private final Cancellation cancellation;
    private final Checkpoints checkpoints;
    private final RoundListeners listeners;
    private final DiagnosticPrinter messages;

    Round(
        Cancellation cancellation,
        Checkpoints checkpoints,
        RoundListeners listeners,
        DiagnosticPrinter messages) {
      this.listeners = listeners;
      this.messages = messages;
      this.cancellation = cancellation;
      this.checkpoints = checkpoints;
    }

    boolean run() throws UsageException, InvalidSuiteException {
      if (options.list || options.dump) {
        return list();
      }
      return options.merge ? merge() : test();
    }

    private boolean merge() throws InvalidSuiteException {
      KnownFailures known = knownFailures();
      SuiteResults merged = ResultsMerger.of(options.paths, messages);
      return report(known == null ? merged : known.applyTo(merged), List.of());
    }

    private @Nullable KnownFailures knownFailures() throws InvalidSuiteException {
      return options.knownFailures == null
          ? null
          : KnownFailures.read(options.knownFailures, options.updateKnownFailures);
    }

    private boolean list() throws UsageException, InvalidSuiteException {
      Inputs.Reading reading = inputs.read();
      try (ImplementationRunner executor =
          new ImplementationRunner(limits, cancellation, messages)) {
        Plan plan = plan(reading, executor);
        console.print(
            options.list ? out -> PlanPrinter.list(plan, out) : out -> PlanPrinter.dump(plan, out));
        return true;
      }
    }

    private boolean test() throws UsageException, InvalidSuiteException {
      Inputs.Reading reading = inputs.read();
      for (Document document : reading.documents()) {
        outputs.protect(document);
      }
      SuiteResults suite;
      try (ImplementationRunner executor =
          new ImplementationRunner(limits, cancellation, messages)) {
        KnownFailures known = knownFailures();
        suite = execute(plan(reading, executor), executor, known);
      } catch (InvalidSuiteException e) {
        outputs.writeRejection(messages);
        throw e;
      }
      if (!checkpoints.afterRunning()) {
        return false;
      } else if (options.update && suite.isComplete()) {
        suite = new ExpectationUpdater(outputs::remark, messages).update(reading.sources(), suite);
      }
      return report(suite, reading.documents());
    }

    private Plan plan(Inputs.Reading reading, ImplementationRunner executor)
        throws UsageException, InvalidSuiteException {
      List<Definition> definitions = new ArrayList<>(overrides.added());
      definitions.addAll(overrides.fallbacks());
      for (Document document : reading.documents()) {
        definitions.addAll(document.definitions());
      }
      checkpoints.beforeRunning(definitions);
      shutdown.workBegins();
      return new Planner(reading.documents(), overrides, selection, executor::gate)
          .plan(reading.problems(), options.cavalier, messages);
    }

    private SuiteResults execute(
        Plan plan, ImplementationRunner executor, @Nullable KnownFailures known) {
      Comparison comparison =
          options.exactError ? Comparison.EXACT_ERRORS : Comparison.SUBSTRING_ERRORS;
      TestExecutor tests =
          new TestExecutor(executor, comparison, run -> known != null && known.lists(run));
      try (ProgressListener commentary =
          new ProgressListener(plan, outputs, options.verbose, cancellation)) {
        return new PlanRunner(plan, scheduling, tests, commentary, messages).run();
      }
    }

    private boolean report(SuiteResults found, List<Document> documents)
        throws InvalidSuiteException {
      SuiteResults suite = found.withWarnings(messages.hasWarned());
      if (options.knownFailures != null && options.updateKnownFailures && found.isComplete()) {
        suite = KnownFailures.update(options.knownFailures, found).applyTo(suite);
      }
      boolean written =
          outputs.write(suite, new RerunCommandLine(options, inputs, documents), messages);
      if (suite.ending() != SuiteResults.Ending.INTERRUPTED) {
        listeners.tested(suite);
      }
      return written && suite.isSuccess();
    }
  }
}
