package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.cli.CommandSettings.Action;
import dev.falderal.document.DocumentSettings;
import dev.falderal.document.DocumentSource;
import dev.falderal.engine.Settings;
import dev.falderal.exec.RunLimits;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Definition;
import dev.falderal.model.Location;
import dev.falderal.model.Shard;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.PlanSettings;
import dev.falderal.plan.TestSelection;
import dev.falderal.report.ReportFormat;
import dev.falderal.run.PlanRunner;
import dev.falderal.scenario.ScenarioLanguage;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.store.KnownFailuresSettings;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the command line into settings, once. */
final class SettingsParser {
  /** Where specdown keeps documents and their support code. */
  private static final String SCENARIO_FOLDER = "specdown";

  private final RawOptions options;
  private final Action action;
  private final List<String> paths = new ArrayList<>();

  /** The arguments of the form {@code FILE:LINE}. */
  private final List<Location> lines = new ArrayList<>();

  SettingsParser(String fromEnvironment, List<String> commandLine) throws UsageException {
    options = new RawOptions(fromEnvironment, commandLine);
    action =
        Stream.of(
                Option.HELP,
                Option.VERSION,
                Option.EXPORT,
                Option.LIST,
                Option.DUMP,
                Option.MERGE,
                Option.REDUCE,
                Option.UPDATE)
            .filter(options::has)
            .findFirst()
            .map(it -> Action.valueOf(it.name()))
            .orElse(Action.TEST);
  }

  /** Known before the rest is checked, so that {@code --help} works on any command line. */
  Action action() {
    return action;
  }

  CommandSettings parse(InputStream standardInput) throws UsageException {
    options.checkCombination();
    ScenarioSettings scenarios = scenarios();
    readPaths(scenarios);
    checkExport();
    String target = options.last(Option.REDUCE);
    ComparisonRules rules =
        options.has(Option.EXACT_ERROR) ? ComparisonRules.EXACT_ERRORS : ComparisonRules.DEFAULT;
    Settings engine =
        new Settings(
            new DocumentSettings(
                paths,
                standardInput,
                !lines.isEmpty() || action == Action.UPDATE || action == Action.REDUCE,
                options.has(Option.SELF_TEST),
                rules),
            scenarios,
            plan(scenarios),
            limits(),
            new PlanRunner.Scheduling(
                OptionValues.jobs(requireNonNullElse(options.last(Option.JOBS), "1")),
                options.has(Option.FAIL_FAST)),
            knownFailures());
    return new CommandSettings(
        action,
        engine,
        reports(),
        new CommandSettings.Warnings(
            options.has(Option.QUIET), options.has(Option.STRICT), options.has(Option.VERBOSE)),
        live(),
        options.wordsForRerun(),
        target == null ? null : fileAndLine(target));
  }

  private @Nullable ScenarioSettings scenarios() {
    if (!options.has(Option.SCENARIOS) && action != Action.EXPORT) {
      return null;
    }
    boolean usesFolder = options.paths().isEmpty() && new File(SCENARIO_FOLDER).isDirectory();
    return new ScenarioSettings(
        ScenarioLanguage.named(requireNonNullElse(options.last(Option.SCENARIOS), "js")),
        options.all(Option.PRELUDE),
        usesFolder ? Path.of(SCENARIO_FOLDER) : null);
  }

  private void readPaths(@Nullable ScenarioSettings scenarios) throws UsageException {
    List<String> arguments = new ArrayList<>(options.paths());
    if (options.has(Option.REDUCE)) {
      arguments.add(options.last(Option.REDUCE));
    }
    for (String argument : arguments) {
      Location place = fileAndLine(argument);
      paths.add(place.file());
      if (!place.file().equals(argument)) {
        lines.add(place);
      }
    }
    if (scenarios != null && scenarios.folder() != null) {
      paths.add(SCENARIO_FOLDER);
    } else if (paths.isEmpty() && !options.has(Option.SELF_TEST)) {
      throw new UsageException(
          action == Action.MERGE
              ? "name the results to merge"
              : "name at least one document or folder"
                  + (scenarios == null ? "" : ", or make a specdown folder")
                  + options.swallowedPathHint());
    }
  }

  /** Splits {@code FILE:LINE}, unless a file has that very name. */
  private static Location fileAndLine(String argument) {
    int colon = argument.lastIndexOf(':');
    int line =
        colon > 0 && !new File(argument).exists()
            ? OptionValues.number(argument.substring(colon + 1))
            : -1;
    return line < 0 ? new Location(argument, 0) : new Location(argument.substring(0, colon), line);
  }

  private void checkExport() throws UsageException {
    if (action != Action.EXPORT) {
      return;
    }
    if (!"jasmine".equals(options.last(Option.EXPORT))) {
      throw OptionValues.wrong("--export", "jasmine", options.last(Option.EXPORT));
    } else if (paths.contains(DocumentSource.STANDARD_INPUT)) {
      throw new UsageException(
          "--export writes beside each document, so it cannot read standard input");
    } else if (!lines.isEmpty()) {
      throw new UsageException("--export writes whole documents, so it takes no FILE:LINE");
    }
  }

  private PlanSettings plan(@Nullable ScenarioSettings scenarios) throws UsageException {
    for (String regex : options.all(Option.SKIP)) {
      OptionValues.regex("--skip", regex);
    }
    String results = options.last(Option.RERUN_FAILED);
    PlanSettings.Purpose purpose =
        switch (action) {
          case LIST, DUMP -> PlanSettings.Purpose.LIST;
          case UPDATE -> PlanSettings.Purpose.UPDATE;
          case REDUCE -> PlanSettings.Purpose.REDUCE;
          default -> PlanSettings.Purpose.TEST;
        };
    return new PlanSettings(
        overrides(scenarios),
        selection(),
        options.has(Option.CAVALIER),
        options.all(Option.SKIP),
        options.last(Option.REFERENCE),
        results == null ? null : Path.of(results),
        purpose);
  }

  private DefinitionOverrides overrides(@Nullable ScenarioSettings scenarios)
      throws UsageException {
    List<Definition> added = new ArrayList<>();
    for (String text : options.all(Option.FUNCTIONALITY)) {
      added.add(OptionValues.definition(text));
    }
    return new DefinitionOverrides(
        added,
        options.all(Option.CLEAR_FUNCTIONALITY),
        options.all(Option.SKIP_FUNCTIONALITY),
        scenarios == null ? List.of() : scenarios.language().defaultDefinitions());
  }

  private TestSelection selection() throws UsageException {
    String filter = options.last(Option.FILTER);
    String shard = options.last(Option.SHARD);
    return new TestSelection(
        options.all(Option.IMPLEMENTATION),
        lines,
        filter == null ? null : OptionValues.regex("--filter", filter),
        shard == null ? Shard.WHOLE : OptionValues.shard(shard));
  }

  private RunLimits limits() throws UsageException {
    String timeout = options.last(Option.TIMEOUT);
    String size = options.last(Option.MAX_OUTPUT);
    return new RunLimits(
        timeout == null ? null : OptionValues.timeout(timeout),
        size == null ? RunLimits.DEFAULT.maxOutput() : OptionValues.size(size),
        RunLimits.DEFAULT.slowAfter());
  }

  private @Nullable KnownFailuresSettings knownFailures() {
    String file = options.last(Option.KNOWN_FAILURES);
    return file == null || action == Action.LIST || action == Action.DUMP
        ? null
        : new KnownFailuresSettings(Path.of(file), options.has(Option.UPDATE_KNOWN_FAILURES));
  }

  private CommandSettings.Reports reports() throws UsageException {
    Terminal terminal = Terminal.detect();
    String format = options.last(Option.FORMAT);
    String color = requireNonNullElse(options.last(Option.COLOR), "auto");
    if (!List.of("auto", "always", "never").contains(color)) {
      throw OptionValues.wrong("--color", "auto, always or never", color);
    }
    List<CommandSettings.ReportFile> files = new ArrayList<>();
    for (String text : new LinkedHashSet<>(options.all(Option.REPORT))) {
      files.add(OptionValues.reportFile(text));
    }
    return new CommandSettings.Reports(
        format != null
            ? OptionValues.format("--format", format)
            : terminal.hasOutput() ? ReportFormat.PRETTY : ReportFormat.CLASSIC,
        color.equals("auto") ? terminal.wantsColor() : color.equals("always"),
        options.has(Option.VERBOSE),
        files);
  }

  private CommandSettings.Live live() throws UsageException {
    if (options.has(Option.WATCH) && paths.contains(DocumentSource.STANDARD_INPUT)) {
      throw new UsageException(
          "--watch reads the documents again, so it cannot read standard input");
    }
    for (String path : options.all(Option.WATCH_PATH)) {
      if (!new File(path).exists()) {
        throw OptionValues.wrong("--watch-path", "a file or folder that exists", path);
      }
    }
    List<WebhookNotifier.Target> webhooks = new ArrayList<>();
    for (String url : options.all(Option.NOTIFY)) {
      webhooks.add(OptionValues.webhook(url));
    }
    String port = options.last(Option.SERVE);
    return new CommandSettings.Live(
        options.has(Option.WATCH),
        options.all(Option.WATCH_PATH),
        port == null ? null : OptionValues.port(port),
        webhooks);
  }
}
