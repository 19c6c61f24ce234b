package dev.falderal.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.converters.IParameterSplitter;
import dev.falderal.compare.Regex;
import dev.falderal.exec.RunLimits;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.Definition;
import dev.falderal.model.Shard;
import dev.falderal.report.ReportFormat;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command's options, which JCommander fills in. The help, the man page and the completions are
 * made from these declarations, in this order.
 *
 * <p>A {@code category} starts a section of them. {@code defaultValueDescription} is what the help
 * calls the value. {@link OptionValues} converts the values.
 */
final class Options {

  /** Keeps the value of a repeatable option from being split at commas. */
  static final class Whole implements IParameterSplitter {
    @Override
    public List<String> split(String value) {
      return List.of(value);
    }
  }

  @Parameter(
      names = "--recipe",
      defaultValueDescription = "NAME",
      category = "Starting",
      description = "read the well-known suite in this folder, such as jlox or commonmark",
      splitter = Whole.class)
  List<String> recipes = List.of();

  @Parameter(
      names = "--run",
      defaultValueDescription = "COMMAND",
      description = "add an implementation of the suite's one functionality (repeatable)",
      splitter = Whole.class)
  List<Definition> commands = List.of();

  @Parameter(
      names = "--init",
      description = "save the rest of the command line as falderal-project.md")
  boolean init;

  @Parameter(names = "--no-project", description = "ignore falderal-project.md")
  boolean noProject;

  @Parameter(
      names = "--filter",
      defaultValueDescription = "REGEX",
      category = "Choosing tests",
      description = "run the tests whose headings, description or functionality match")
  @Nullable Regex filter;

  @Parameter(
      names = "--id",
      defaultValueDescription = "ID[:N]",
      description = "run the test with this id; N picks one of a document's equal tests")
  @Nullable String id;

  @Parameter(
      names = "--implementation",
      defaultValueDescription = "NAME",
      description = "run only this implementation (repeatable)",
      splitter = Whole.class)
  List<String> implementations = List.of();

  @Parameter(
      names = "--skip",
      defaultValueDescription = "REGEX",
      description = "skip the tests whose path, title or functionality match (repeatable)",
      splitter = Whole.class)
  List<String> skips = List.of();

  @Parameter(names = "--last-failed", description = "in a project, run only what last failed")
  boolean lastFailed;

  @Parameter(
      names = "--rerun-failed",
      defaultValueDescription = "FILE",
      description = "run only what failed in these JSON results")
  @Nullable Path rerunFailed;

  @Parameter(names = "--shard", defaultValueDescription = "I/N", description = "run part I of N")
  Shard shard = Shard.WHOLE;

  @Parameter(names = "--list", description = "list the tests in place of running them")
  boolean list;

  @Parameter(
      names = {"-d", "--dump"},
      description = "show all that was read, and run no test")
  boolean dump;

  @Parameter(
      names = {"-f", "--functionality"},
      defaultValueDescription = "DEFINITION",
      category = "Implementations",
      description = "add an implementation, as in 'NAME:shell command \"COMMAND\"' (repeatable)",
      splitter = Whole.class)
  List<Definition> definitions = List.of();

  // SettingsParser pairs these with the definitions, by their order among the arguments.
  @Parameter(
      names = "--as",
      defaultValueDescription = "NAME",
      description = "name the implementation of the next -f or --run",
      splitter = Whole.class)
  List<String> definitionNames = List.of();

  @Parameter(
      names = {"-c", "--clear-functionality"},
      defaultValueDescription = "NAME:NAME",
      description = "drop the documents' implementations of these",
      splitter = Whole.class)
  List<String> clearedFunctionalities = List.of();

  @Parameter(
      names = {"-k", "--skip-functionality"},
      defaultValueDescription = "NAME",
      description = "do not test this functionality (repeatable)",
      splitter = Whole.class)
  List<String> skippedFunctionalities = List.of();

  @Parameter(
      names = {"-j", "--jobs"},
      defaultValueDescription = "N|auto",
      category = "Running",
      description = "make this many runs at once (default: 1)")
  int jobs = 1;

  @Parameter(
      names = "--independent",
      description = "with -j, trust that runs share nothing, and try no failure again")
  boolean independent;

  @Parameter(names = "--fail-fast", description = "stop at the first failure")
  boolean failFast;

  @Parameter(
      names = "--timeout",
      defaultValueDescription = "SECONDS",
      description = "end a run that takes longer (default: never)")
  @Nullable Duration timeout;

  @Parameter(
      names = "--max-output",
      defaultValueDescription = "SIZE",
      description = "end a run that writes more (default: 16M)")
  int maxOutput = RunLimits.DEFAULT.maxOutput();

  // Nothing reads this field: the option works by overriding an earlier --exact-error.
  @Parameter(
      names = {"-b", "--substring-error"},
      category = "Verdicts",
      description = "an expected error may be a part (the default)")
  boolean substringError;

  @Parameter(names = "--exact-error", description = "an expected error must be the whole error")
  boolean exactError;

  @Parameter(names = "--strict", description = "exit 1 on any warning")
  boolean strict;

  @Parameter(names = "--cavalier", description = "put up with having no tests or implementation")
  boolean cavalier;

  @Parameter(
      names = "--known-failures",
      defaultValueDescription = "FILE",
      description = "let the failures listed there pass")
  @Nullable Path knownFailures;

  @Parameter(names = "--update-known-failures", description = "write the failures to that file")
  boolean updateKnownFailures;

  @Parameter(
      names = "--prune-known-failures",
      description = "drop from that file what now passes, and add nothing")
  boolean pruneKnownFailures;

  @Parameter(
      names = "--print-command",
      category = "Fixing a failure",
      description = "print a shell command for each run, and run none")
  boolean printCommand;

  @Parameter(names = "--debug", description = "make one run at the terminal, with no timeout")
  boolean debug;

  @Parameter(names = "--update", description = "rewrite failing expectations to fit the results")
  boolean update;

  @Parameter(names = "--dry-run", description = "with --update, print a patch and write nothing")
  boolean dryRun;

  @Parameter(names = "--review", description = "like --update, but ask about each change")
  boolean review;

  @Parameter(
      names = "--reference",
      defaultValueDescription = "NAME",
      category = "Disagreements",
      description = "take this implementation to be right")
  @Nullable String reference;

  @Parameter(
      names = "--reduce",
      defaultValueDescription = "FILE[:LINE]",
      description = "shrink one test that crashes an implementation, or on which they disagree")
  @Nullable String reduce;

  @Parameter(
      names = "--format",
      defaultValueDescription = "FORMAT",
      category = "Reports",
      description =
          "pretty (on a terminal), classic (in a pipe), json, junit, tap, github, markdown, html or badge")
  @Nullable ReportFormat format;

  @Parameter(
      names = "--report",
      defaultValueDescription = "FORMAT=FILE",
      description = "write a report to a file as well (repeatable)",
      splitter = Whole.class)
  List<CommandSettings.ReportFile> reports = List.of();

  @Parameter(
      names = "--baseline",
      defaultValueDescription = "FILE",
      description = "list what newly fails and passes since these JSON results")
  @Nullable Path baseline;

  @Parameter(names = "--merge", description = "report on the JSON results that the PATHs name")
  boolean merge;

  @Parameter(
      names = "--color",
      defaultValueDescription = "WHEN",
      description = "auto, always or never; auto obeys NO_COLOR")
  String color = "auto";

  @Parameter(
      names = {"-v", "--verbose"},
      description = "print a line for each run, and every failure and warning in full")
  boolean verbose;

  @Parameter(
      names = {"-q", "--quiet"},
      description = "print no warnings or notes")
  boolean quiet;

  @Parameter(
      names = "--scenarios",
      defaultValueDescription = "LANG",
      category = "Code samples as tests",
      description = "run each path of headings as a LANG program")
  @Nullable String scenarios;

  @Parameter(
      names = "--prelude",
      defaultValueDescription = "FILE",
      description = "run this code before each (repeatable)",
      splitter = Whole.class)
  List<String> preludes = List.of();

  @Parameter(
      names = "--export",
      defaultValueDescription = "jasmine",
      description = "write NAME_spec.js for each NAME.md")
  @Nullable String export;

  @Parameter(
      names = "--watch",
      category = "Watching",
      description = "run again when a document or program changes")
  boolean watch;

  @Parameter(
      names = "--watch-path",
      defaultValueDescription = "PATH",
      description = "watch this file or folder too (repeatable)",
      splitter = Whole.class)
  List<String> watchPaths = List.of();

  @Parameter(
      names = "--serve",
      defaultValueDescription = "PORT",
      description = "serve the page and results; 0 picks a port")
  @Nullable Integer port;

  @Parameter(
      names = "--notify",
      defaultValueDescription = "URL",
      description = "POST changed verdicts as JSON (repeatable)",
      splitter = Whole.class)
  List<WebhookNotifier.Target> webhooks = List.of();

  @Parameter(
      names = {"-t", "--self-test"},
      category = "Other",
      description = "check this installation")
  boolean selfTest;

  @Parameter(names = "--version", description = "print the version")
  boolean version;

  @Parameter(
      names = {"-h", "--help"},
      description = "print a summary of the options")
  boolean help;
}
