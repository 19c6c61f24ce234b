package dev.falderal.cli;

import static java.util.Objects.requireNonNull;

import dev.falderal.engine.Engine;
import dev.falderal.engine.RoundInputs;
import dev.falderal.exec.Cancellation;
import dev.falderal.model.Action;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Plan;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.SuiteResults.Ending;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestRun;
import dev.falderal.plan.OptionMismatchException;
import dev.falderal.report.PlanPrinter;
import dev.falderal.scenario.JasmineExporter;
import dev.falderal.scenario.ScenarioSource;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import dev.falderal.update.ExpectationFileGuard;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Makes a round: does what the command line asks for, and reports the results. */
record RoundCommand(
    CommandSettings settings,
    Console console,
    ShutdownHook shutdown,
    ReportWriter reports,
    RoundListeners listeners) {

  /** The command for a later round of watch mode. The page and the webhooks stay as they are. */
  RoundCommand with(CommandSettings latest) throws UsageException {
    return new RoundCommand(latest, console, shutdown, reports.with(latest), listeners);
  }

  /** Makes a round, and says whether it passed. In watch mode, the loop follows each step. */
  boolean makeRound(Cancellation round, @Nullable WatchLoop watch) throws UsageException {
    DiagnosticPrinter messages = new DiagnosticPrinter(console, settings.warnings());
    CancelledRuns cancelled = new CancelledRuns();
    Engine engine = new Engine(settings.engine(), round, messages);
    try {
      boolean passed =
          switch (settings.action()) {
            case LIST, DUMP, REDUCE, PRINT_COMMAND, DEBUG -> actOnPlan(engine, round, messages);
            case EXPORT -> export(engine, messages);
            case MERGE -> merge(engine, messages);
            case TEST, UPDATE -> test(engine, round, watch, cancelled, messages);
          };
      return passed && !messages.failsTheRound();
    } catch (InvalidSuiteException e) {
      reject(e);
      return false;
    } catch (OptionMismatchException | UsageException e) {
      reports.writeUnfinished(Ending.REJECTED, List.of(String.valueOf(e.getMessage())), messages);
      throw new UsageException(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      if (shutdown.cancellation().isRequested()) {
        reports.writeUnfinished(Ending.INTERRUPTED, List.of(), messages);
      }
      return false;
    } catch (OutOfMemoryError e) {
      reports.writeUnfinished(Ending.INTERRUPTED, List.of(), messages);
      throw e;
    } finally {
      messages.finish();
      if (shutdown.cancellation().isRequested()) {
        cancelled.print(console);
      }
      shutdown.workEnds();
    }
  }

  void reject(InvalidSuiteException invalid) {
    DiagnosticPrinter messages = new DiagnosticPrinter(console, settings.warnings());
    messages.reject(invalid);
    reports.writeUnfinished(Ending.REJECTED, invalid.problems(), messages);
    listeners.rejected(invalid);
  }

  private boolean actOnPlan(Engine engine, Cancellation round, DiagnosticPrinter messages)
      throws InvalidSuiteException, UsageException {
    try (engine) {
      Plan plan = engine.plan(engine.read(shutdown::workBegins));
      if (settings.reduceTarget() != null) {
        new ReduceCommand(settings.reduceTarget(), console, messages).run(engine, plan);
      } else if (settings.action() == Action.DEBUG) {
        return new ManualRunCommand(plan, console, messages).debug(round);
      } else if (settings.action() == Action.PRINT_COMMAND) {
        new ManualRunCommand(plan, console, messages).print();
      } else if (settings.action() == Action.LIST) {
        console.print(out -> PlanPrinter.list(plan, console.caller(), out));
      } else {
        console.print(out -> PlanPrinter.dump(plan, console.caller(), out));
      }
      return !messages.hasError();
    }
  }

  private boolean export(Engine engine, DiagnosticPrinter messages) throws InvalidSuiteException {
    try (engine) {
      DocumentSet read = engine.read();
      shutdown.workBegins();
      read.check().forEach(messages);
      messages.finish();
      ScenarioSource scenarios = new ScenarioSource(requireNonNull(settings.engine().scenarios()));
      boolean isNarrowed =
          settings.engine().documents().project() != null && !read.testPaths().isEmpty();
      for (Document document :
          Lists.filter(
              read.documents(), it -> !isNarrowed || read.testPaths().contains(it.name()))) {
        JasmineExporter.export(document, scenarios)
            .ifPresent(file -> reports.remark("wrote " + console.caller().show(file.toString())));
      }
      return true;
    }
  }

  private boolean merge(Engine engine, DiagnosticPrinter messages) throws InvalidSuiteException {
    try (engine) {
      reports.replaceEarlierReports(messages);
      SuiteResults merged = engine.merge();
      shutdown.workBegins();
      return report(engine, merged, DocumentSet.EMPTY, null, messages);
    }
  }

  private boolean test(
      Engine engine,
      Cancellation round,
      @Nullable WatchLoop watch,
      CancelledRuns cancelled,
      DiagnosticPrinter messages)
      throws UsageException, InvalidSuiteException {
    if (settings.action() == Action.UPDATE) {
      messages.hold();
    }
    DocumentSet read;
    Plan plan;
    SuiteResults suite;
    try (engine) {
      read = engine.read(shutdown::workBegins);
      RoundInputs inputs = new RoundInputs(settings.engine(), read);
      reports.protect(inputs);
      EarlierFailures earlier = engine.earlierFailures();
      reports.handOn(earlier);
      reports.replaceEarlierReports(messages);
      Set<TestRun.Key> first = watch == null ? Set.of() : watch.beforeRunning(inputs);
      var guard = settings.action() == Action.UPDATE ? new ExpectationFileGuard(read) : null;
      plan = engine.plan(read, earlier);
      TestInventory inventory =
          settings.reports().includeJson()
              ? plan.scope().inventory().snapshot()
              : plan.scope().inventory();
      try (ProgressListener progress = reports.startProgress(plan, round, cancelled)) {
        suite = engine.run(plan, plan.groups(), first, progress).withInventory(inventory);
      }
      if (guard != null) {
        var update = new UpdateCommand(engine, plan, guard, console, reports, messages);
        if (settings.updateMode() == UpdateCommand.Mode.DRY_RUN) {
          return update.dryRun(suite);
        } else if (suite.isComplete()) {
          suite =
              settings.updateMode() == UpdateCommand.Mode.REVIEW
                  ? update.review(suite, round)
                  : update.write(suite);
        }
      }
    }
    boolean isWanted =
        watch == null || watch.afterRunning(suite) || shutdown.cancellation().isRequested();
    return isWanted && report(engine, suite, read, plan, messages);
  }

  /** A merge has no plan. */
  private boolean report(
      Engine engine,
      SuiteResults found,
      DocumentSet read,
      @Nullable Plan plan,
      DiagnosticPrinter messages) {
    EarlierFailures left = found.notRerun();
    if (left != null && !left.runs().isEmpty()) {
      messages.note(null, "still to be rerun: " + Texts.count(left.runs().size(), "run"));
    }
    messages.finish();
    boolean listed = true;
    SuiteResults suite = found.withWarnings(messages.hasWarned());
    try {
      suite = engine.updateKnownFailures(suite);
    } catch (InvalidSuiteException e) {
      e.diagnostics().forEach(messages);
      listed = false;
    }
    var rerun =
        new RerunCommandLine(
            settings.rerunOptions(), settings.engine(), read, suite, console.caller());
    ResultChanges changes = engine.compareAndRemember(suite, plan);
    boolean written =
        reports.write(
            suite, changes, rerun, plan == null ? test -> false : plan.isNamed(), messages);
    if (suite.ending() != Ending.INTERRUPTED) {
      listeners.tested(suite);
    }
    return listed && written && suite.isSuccess();
  }
}
