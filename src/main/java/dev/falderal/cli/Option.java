package dev.falderal.cli;

import java.util.List;
import java.util.Locale;

/**
 * The command's options: what they mean, and which go together. The help, the man page and the
 * shell completions are all made from this.
 */
enum Option {
  FILTER(
      Group.CHOOSING,
      "",
      "REGEX",
      "run the tests whose headings, description or functionality match"),
  IMPLEMENTATION(Group.CHOOSING, "", "NAME", "run only this implementation (repeatable)"),
  SKIP(
      Group.CHOOSING,
      "",
      "REGEX",
      "skip the tests whose path, title or functionality match (repeatable)"),
  RERUN_FAILED(Group.CHOOSING, "", "FILE", "run only what failed in these JSON results"),
  SHARD(Group.CHOOSING, "", "I/N", "run part I of N"),
  LIST(Group.CHOOSING, "", "", "list the tests and run nothing"),
  DUMP(Group.CHOOSING, "-d", "", "show all that was read and run nothing"),
  FUNCTIONALITY(
      Group.IMPLEMENTATIONS,
      "-f",
      "DEFINITION",
      "add an implementation, as in 'NAME:shell command \"COMMAND\"' (repeatable)"),
  CLEAR_FUNCTIONALITY(
      Group.IMPLEMENTATIONS, "-c", "NAME:NAME", "drop the documents' implementations of these"),
  SKIP_FUNCTIONALITY(
      Group.IMPLEMENTATIONS, "-k", "NAME", "do not test this functionality (repeatable)"),
  JOBS(Group.RUNNING, "-j", "N|auto", "make this many runs at once (default: 1)"),
  FAIL_FAST(Group.RUNNING, "", "", "stop at the first failure"),
  TIMEOUT(Group.RUNNING, "", "SECONDS", "end a run that takes longer (default: never)"),
  MAX_OUTPUT(Group.RUNNING, "", "SIZE", "end a run that writes more (default: 16M)"),
  SUBSTRING_ERROR(Group.VERDICTS, "-b", "", "an expected error may be a part (the default)"),
  EXACT_ERROR(Group.VERDICTS, "", "", "an expected error must be the whole error"),
  STRICT(Group.VERDICTS, "", "", "exit 1 on any warning"),
  CAVALIER(Group.VERDICTS, "", "", "put up with having no tests or implementation"),
  KNOWN_FAILURES(Group.VERDICTS, "", "FILE", "let the failures listed there pass"),
  UPDATE_KNOWN_FAILURES(Group.VERDICTS, "", "", "write this run's failures to that file"),
  UPDATE(Group.VERDICTS, "", "", "rewrite failing expectations to fit the results"),
  REFERENCE(Group.DISAGREEMENTS, "", "NAME", "take this implementation to be right"),
  REDUCE(
      Group.DISAGREEMENTS,
      "",
      "FILE[:LINE]",
      "shrink one test that crashes an implementation, or on which they disagree"),
  FORMAT(
      Group.REPORTS,
      "",
      "FORMAT",
      "pretty (on a terminal), classic (in a pipe), json, junit, tap, github, markdown, html or badge"),
  REPORT(Group.REPORTS, "", "FORMAT=FILE", "write a report to a file as well (repeatable)"),
  MERGE(Group.REPORTS, "", "", "report on the JSON results that the PATHs name"),
  COLOR(Group.REPORTS, "", "WHEN", "auto, always or never; auto obeys NO_COLOR"),
  VERBOSE(Group.REPORTS, "-v", "", "print a line for each run, and every warning"),
  QUIET(Group.REPORTS, "-q", "", "print no warnings or notes"),
  SCENARIOS(Group.SAMPLES, "", "LANG", "run each path of headings as a LANG program"),
  PRELUDE(Group.SAMPLES, "", "FILE", "run this code before each (repeatable)"),
  EXPORT(Group.SAMPLES, "", "jasmine", "write NAME_spec.js for each NAME.md"),
  WATCH(Group.WATCHING, "", "", "run again when a document or program changes"),
  WATCH_PATH(Group.WATCHING, "", "PATH", "watch this file or folder too (repeatable)"),
  SERVE(Group.WATCHING, "", "PORT", "serve the page and results; 0 picks a port"),
  NOTIFY(Group.WATCHING, "", "URL", "POST changed verdicts as JSON (repeatable)"),
  SELF_TEST(Group.OTHER, "-t", "", "check this installation"),
  VERSION(Group.OTHER, "", "", "print the version"),
  HELP(Group.OTHER, "-h", "", "print a summary of the options");

  /** The headings of the help, in order. */
  enum Group {
    CHOOSING("Choosing tests"),
    IMPLEMENTATIONS("Implementations"),
    RUNNING("Running"),
    VERDICTS("Verdicts"),
    DISAGREEMENTS("Disagreements"),
    REPORTS("Reports"),
    SAMPLES("Code samples as tests"),
    WATCHING("Watching"),
    OTHER("Other");
    final String title;

    Group(String title) {
      this.title = title;
    }
  }

  final Group group;
  final String shortName;
  final String longName;

  /** What the help calls its value, or nothing if it takes none. */
  final String argument;

  final boolean takesValue;
  final String description;

  Option(Group group, String shortName, String argument, String description) {
    this.group = group;
    this.shortName = shortName;
    this.longName = "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    this.argument = argument;
    this.takesValue = !argument.isEmpty();
    this.description = description;
  }

  /** The Python tool takes any unique prefix of its options. Newer ones are written in full. */
  boolean isAbbreviable() {
    return List.of(SUBSTRING_ERROR, CAVALIER, DUMP, VERBOSE, VERSION, HELP).contains(this);
  }

  /** Whether it can change a verdict, so that a rerun line must repeat it. */
  boolean affectsVerdicts() {
    return List.of(
            FUNCTIONALITY,
            CLEAR_FUNCTIONALITY,
            SKIP_FUNCTIONALITY,
            CAVALIER,
            EXACT_ERROR,
            TIMEOUT,
            MAX_OUTPUT,
            KNOWN_FAILURES,
            SCENARIOS,
            REFERENCE)
        .contains(this);
  }

  /** The options that cannot be given with this one. Each pair is listed once. */
  List<Option> excludes() {
    return switch (this) {
      case MERGE ->
          List.of(
              FUNCTIONALITY,
              CLEAR_FUNCTIONALITY,
              SKIP_FUNCTIONALITY,
              IMPLEMENTATION,
              FILTER,
              SHARD,
              SELF_TEST,
              DUMP,
              LIST,
              UPDATE,
              WATCH,
              SCENARIOS,
              EXACT_ERROR,
              SKIP,
              REFERENCE);
      case LIST ->
          List.of(DUMP, UPDATE, UPDATE_KNOWN_FAILURES, WATCH, SERVE, NOTIFY, FORMAT, REPORT);
      case DUMP -> List.of(UPDATE, UPDATE_KNOWN_FAILURES, WATCH, SERVE, NOTIFY, FORMAT, REPORT);
      case REDUCE ->
          List.of(
              MERGE,
              LIST,
              DUMP,
              UPDATE,
              EXPORT,
              WATCH,
              SERVE,
              NOTIFY,
              FORMAT,
              REPORT,
              SHARD,
              FAIL_FAST,
              KNOWN_FAILURES,
              RERUN_FAILED,
              SELF_TEST);
      case RERUN_FAILED -> List.of(MERGE, EXPORT, WATCH);
      case WATCH -> List.of(SELF_TEST);
      case UPDATE -> List.of(UPDATE_KNOWN_FAILURES, SHARD, FAIL_FAST, WATCH, SCENARIOS, SELF_TEST);
      case UPDATE_KNOWN_FAILURES -> List.of(FAIL_FAST, WATCH);
      case EXPORT ->
          List.of(
              MERGE,
              LIST,
              DUMP,
              UPDATE,
              UPDATE_KNOWN_FAILURES,
              WATCH,
              SERVE,
              NOTIFY,
              FORMAT,
              REPORT,
              SELF_TEST,
              FILTER,
              SHARD,
              SKIP,
              REFERENCE);
      default -> List.of();
    };
  }

  /** The options of which one must be given with this one, if there are any. */
  List<Option> needsOneOf() {
    return switch (this) {
      case UPDATE_KNOWN_FAILURES -> List.of(KNOWN_FAILURES);
      case WATCH_PATH -> List.of(WATCH);
      case PRELUDE -> List.of(SCENARIOS, EXPORT);
      default -> List.of();
    };
  }

  @Override
  public String toString() {
    return longName;
  }
}
