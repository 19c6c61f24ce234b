package dev.falderal.cli;

import java.util.List;
import java.util.Locale;

/** The command's options, and which of them go together. {@code help.txt} says what they mean. */
enum Option {
  HELP("-h", false),
  VERSION("", false),
  SELF_TEST("-t", false),
  DUMP("-d", false),
  SUBSTRING_ERROR("-b", false),
  EXACT_ERROR("", false),
  CAVALIER("", false),
  STRICT("", false),
  VERBOSE("-v", false),
  QUIET("-q", false),
  FUNCTIONALITY("-f", true),
  CLEAR_FUNCTIONALITY("-c", true),
  SKIP_FUNCTIONALITY("-k", true),
  JOBS("-j", true),
  FAIL_FAST("", false),
  IMPLEMENTATION("", true),
  FILTER("", true),
  SKIP("", true),
  REFERENCE("", true),
  REDUCE("", true),
  RERUN_FAILED("", true),
  LIST("", false),
  UPDATE("", false),
  COLOR("", true),
  SCENARIOS("", true),
  PRELUDE("", true),
  EXPORT("", true),
  SHARD("", true),
  MERGE("", false),
  FORMAT("", true),
  REPORT("", true),
  KNOWN_FAILURES("", true),
  UPDATE_KNOWN_FAILURES("", false),
  WATCH("", false),
  WATCH_PATH("", true),
  SERVE("", true),
  NOTIFY("", true),
  TIMEOUT("", true),
  MAX_OUTPUT("", true);

  final String shortName;
  final String longName;
  final boolean takesValue;

  Option(String shortName, boolean takesValue) {
    this.shortName = shortName;
    this.longName = "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    this.takesValue = takesValue;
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
