package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentSettings;
import dev.falderal.document.DocumentSource;
import dev.falderal.document.ParseSettings;
import dev.falderal.engine.Settings;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.Action;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Definition;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.PlanSettings;
import dev.falderal.plan.TestSelection;
import dev.falderal.report.ReportFormat;
import dev.falderal.run.Scheduling;
import dev.falderal.scenario.ScenarioLanguage;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.store.KnownFailuresSettings;
import dev.falderal.store.KnownFailuresSettings.Mode;
import dev.falderal.store.ProjectMemory;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the command line into settings, once. */
final class SettingsParser {
  private final CanonicalArguments arguments;
  private final Options options;
  private final Action action;
  private final PathArguments paths;

  SettingsParser(CanonicalArguments arguments, @Nullable ProjectOptions project)
      throws UsageException {
    this.arguments = arguments;
    if (project != null) {
      project.applyTo(arguments);
    }
    OptionCombinations.check(arguments.inEffect().keySet());
    if (project == null || arguments.has("--merge")) {
      PathArguments.requireOne(arguments);
    }
    options = arguments.parse();
    action = action(options);
    boolean readsScenarios = options.scenarios != null || action == Action.EXPORT;
    paths =
        new PathArguments(
            arguments,
            options.recipes,
            options.reduce,
            readsScenarios,
            project == null ? null : project.file());
  }

  private static Action action(Options options) {
    if (options.export != null) {
      return Action.EXPORT;
    } else if (options.list || options.dump) {
      return options.list ? Action.LIST : Action.DUMP;
    } else if (options.printCommand || options.debug) {
      return options.debug ? Action.DEBUG : Action.PRINT_COMMAND;
    } else if (options.merge) {
      return Action.MERGE;
    } else if (options.reduce != null) {
      return Action.REDUCE;
    }
    return options.update || options.review ? Action.UPDATE : Action.TEST;
  }

  CommandSettings parse(InputStream standardInput) throws UsageException {
    ScenarioSettings scenarios = scenarios();
    checkPaths();
    // The Python tool runs a file as often as it is named. It has none of these.
    boolean readsEachFileOnce =
        paths.project != null
            || !paths.lines.isEmpty()
            || action == Action.UPDATE
            || action.givesNoVerdict();
    boolean rewritesFiles = knownFailuresMode() != Mode.READ || action == Action.UPDATE;
    ComparisonRules rules =
        options.exactError ? TextComparison.EXACT_ERROR_RULES : TextComparison.DEFAULT_RULES;
    Settings engine =
        new Settings(
            new DocumentSettings(
                paths.files,
                paths.project,
                standardInput,
                readsEachFileOnce,
                options.selfTest,
                new ParseSettings(
                    rules, action == Action.UPDATE || action.leavesTheRunToTheUser())),
            scenarios,
            plan(scenarios),
            new RunLimits(options.timeout, options.maxOutput, RunLimits.DEFAULT.slowAfter()),
            new Scheduling(options.jobs, options.failFast, options.independent, rewritesFiles),
            options.knownFailures == null
                ? null
                : new KnownFailuresSettings(options.knownFailures, knownFailuresMode()),
            paths.project == null || action == Action.MERGE ? null : ProjectMemory.FOLDER,
            options.baseline);
    return new CommandSettings(
        engine,
        reports(),
        new CommandSettings.Warnings(options.quiet, options.strict, options.verbose),
        new CommandSettings.Live(options.watch, options.watchPaths, options.port, options.webhooks),
        RerunOptions.of(arguments),
        options.review
            ? UpdateCommand.Mode.REVIEW
            : options.dryRun ? UpdateCommand.Mode.DRY_RUN : UpdateCommand.Mode.WRITE,
        options.reduce == null ? null : PathArguments.fileAndLine(options.reduce));
  }

  private Mode knownFailuresMode() {
    return options.updateKnownFailures
        ? Mode.UPDATE
        : options.pruneKnownFailures ? Mode.PRUNE : Mode.READ;
  }

  private @Nullable ScenarioSettings scenarios() {
    if (options.scenarios == null && action != Action.EXPORT) {
      return null;
    }
    return new ScenarioSettings(
        ScenarioLanguage.named(requireNonNullElse(options.scenarios, "js")),
        options.preludes,
        paths.scenarioFolder);
  }

  private void checkPaths() throws UsageException {
    boolean readsStandardInput = paths.files.contains(DocumentSource.STANDARD_INPUT);
    if (action == Action.EXPORT && readsStandardInput) {
      throw new UsageException(
          "--export writes beside each document, so it cannot read standard input");
    } else if (action == Action.EXPORT && !paths.lines.isEmpty()) {
      throw new UsageException("--export writes whole documents, so it takes no FILE:LINE");
    } else if (options.watch && readsStandardInput) {
      throw new UsageException(
          "--watch reads the documents again, so it cannot read standard input");
    } else if (options.review && (readsStandardInput || !Terminal.detect().canAsk())) {
      throw new UsageException(
          "--review needs a terminal to ask at; --update --dry-run prints the changes");
    }
  }

  /**
   * The definitions of {@code -f} and {@code --run}, each with the name of an {@code --as} before
   * it.
   */
  private List<Definition> namedDefinitions() throws UsageException {
    List<Definition> named = new ArrayList<>();
    Map<String, Iterator<Definition>> given =
        Map.of(
            "--functionality",
            options.definitions.iterator(),
            "--run",
            options.commands.iterator());
    String name = null;
    for (Option option : arguments.all()) {
      if (given.containsKey(option.name())) {
        Definition it = given.get(option.name()).next();
        String chosen = requireNonNullElse(name, it.name());
        named.add(Definition.of(it.functionality(), chosen, it.invocation(), it.gate()));
        name = null;
      } else if (option.name().equals("--as")) {
        if (name != null) {
          break;
        }
        name = option.value();
      }
    }
    if (name != null) {
      throw new UsageException(
          "--as " + name + " names nothing; put it before an -f or --run of its own");
    } else if (options.definitionNames.stream().anyMatch(String::isBlank)) {
      throw new UsageException("--as needs a name that is not empty");
    }
    return named;
  }

  private PlanSettings plan(@Nullable ScenarioSettings scenarios) throws UsageException {
    return new PlanSettings(
        new DefinitionOverrides(
            namedDefinitions(),
            options.clearedFunctionalities,
            options.skippedFunctionalities,
            scenarios == null ? List.of() : scenarios.language().defaultDefinitions()),
        new TestSelection(
            options.implementations,
            !options.implementations.isEmpty() && !arguments.picksImplementations(),
            paths.lines,
            paths.project == null ? null : paths.project.file(),
            options.filter,
            options.id,
            options.lastFailed,
            options.shard),
        options.cavalier,
        options.skips,
        options.reference,
        options.rerunFailed,
        action);
  }

  private CommandSettings.Reports reports() {
    Terminal terminal = Terminal.detect();
    return new CommandSettings.Reports(
        requireNonNullElse(
            options.format, terminal.isOnStdout() ? ReportFormat.PRETTY : ReportFormat.CLASSIC),
        options.color.equals("auto") ? terminal.wantsColor() : options.color.equals("always"),
        options.verbose,
        options.dryRun,
        options.reports.size() < 2
            ? options.reports
            : options.reports.stream().distinct().toList());
  }
}
