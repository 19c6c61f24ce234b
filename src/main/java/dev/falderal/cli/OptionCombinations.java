package dev.falderal.cli;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses the options that do not go together. */
final class OptionCombinations {
  /** What {@code --print-command} and {@code --debug} cannot be used with. */
  private static final String OTHER_ACTIONS_AND_REPORTS =
      " --list --dump --update --review --update-known-failures --prune-known-failures --merge --reduce"
          + " --export --watch --serve --notify --format --report --baseline";

  /** Each row is an option, and those that it cannot be used with. A pair is listed once. */
  static final List<String> EXCLUDES =
      List.of(
          "--rerun-failed: --merge --export --watch",
          "--last-failed: --rerun-failed --merge --export --reduce --shard",
          "--list: --dump --update --update-known-failures --watch --serve --notify --format --report",
          "--dump: --update --update-known-failures --watch --serve --notify --format --report",
          "--update-known-failures: --fail-fast --watch",
          "--prune-known-failures: --update-known-failures --update --fail-fast --watch --list --dump"
              + " --export",
          "--update: --update-known-failures --shard --fail-fast --watch --scenarios --self-test",
          "--reduce: --merge --list --dump --update --export --watch --serve --notify --format"
              + " --report --shard --fail-fast --known-failures --rerun-failed --self-test",
          "--merge: --functionality --clear-functionality --skip-functionality --implementation"
              + " --filter --id --shard --self-test --dump --list --update --watch --scenarios"
              + " --exact-error --skip --reference --as --run --recipe",
          "--export: --merge --list --dump --update --update-known-failures --watch --serve"
              + " --notify --format --report --self-test --filter --id --shard --skip --reference",
          "--baseline: --list --dump --reduce --export",
          "--dry-run: --format --report --baseline --serve --notify",
          "--review: --dry-run --update-known-failures --prune-known-failures --shard --fail-fast"
              + " --watch --scenarios --self-test --list --dump --merge --reduce --export",
          "--print-command: --debug" + OTHER_ACTIONS_AND_REPORTS,
          "--debug:" + OTHER_ACTIONS_AND_REPORTS,
          "--watch: --self-test");

  /** Each row is an option, and those of which it needs one. */
  static final List<String> NEEDS =
      List.of(
          "--update-known-failures: --known-failures",
          "--prune-known-failures: --known-failures",
          "--dry-run: --update",
          "--prelude: --scenarios --export",
          "--watch-path: --watch");

  private OptionCombinations() {}

  static void check(Set<String> given) throws UsageException {
    String problem = problem(given, "");
    if (problem != null) {
      throw new UsageException(problem);
    }
  }

  /** Whether one of these options goes with the others. */
  static boolean fits(String option, Set<String> given) {
    return problem(given, option) == null;
  }

  /** The first rule about an option that is broken. An empty option stands for any. */
  private static @Nullable String problem(Set<String> given, String about) {
    for (String row : EXCLUDES) {
      String option = row.substring(0, row.indexOf(':'));
      for (String other : given.contains(option) ? others(row) : List.<String>of()) {
        if (given.contains(other) && List.of("", option, other).contains(about)) {
          return option + " cannot be used with " + other;
        }
      }
    }
    for (String row : NEEDS) {
      String option = row.substring(0, row.indexOf(':'));
      if (given.contains(option)
          && Collections.disjoint(given, others(row))
          && List.of("", option).contains(about)) {
        return option + " needs " + String.join(" or ", others(row));
      }
    }
    return null;
  }

  private static List<String> others(String row) {
    return List.of(row.substring(row.indexOf(':') + 2).split(" ", -1));
  }
}
