package dev.falderal.cli;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Refuses the options that do not go together. */
final class OptionCombinations {
  /** Each row is an option, and those that it cannot be used with. A pair is listed once. */
  static final List<String> EXCLUDES =
      List.of(
          "--rerun-failed: --merge --export --watch",
          "--list: --dump --update --update-known-failures --watch --serve --notify --format --report",
          "--dump: --update --update-known-failures --watch --serve --notify --format --report",
          "--update-known-failures: --fail-fast --watch",
          "--update: --update-known-failures --shard --fail-fast --watch --scenarios --self-test",
          "--reduce: --merge --list --dump --update --export --watch --serve --notify --format"
              + " --report --shard --fail-fast --known-failures --rerun-failed --self-test",
          "--merge: --functionality --clear-functionality --skip-functionality --implementation"
              + " --filter --id --shard --self-test --dump --list --update --watch --scenarios"
              + " --exact-error --skip --reference --as --run --recipe",
          "--export: --merge --list --dump --update --update-known-failures --watch --serve"
              + " --notify --format --report --self-test --filter --id --shard --skip --reference",
          "--watch: --self-test");

  /** Each row is an option, and those of which it needs one. */
  static final List<String> NEEDS =
      List.of(
          "--update-known-failures: --known-failures",
          "--prelude: --scenarios --export",
          "--watch-path: --watch");

  private OptionCombinations() {}

  static void check(Set<String> given) throws UsageException {
    for (String row : EXCLUDES) {
      String option = row.substring(0, row.indexOf(':'));
      for (String other : others(row)) {
        if (given.contains(option) && given.contains(other)) {
          throw new UsageException(option + " cannot be used with " + other);
        }
      }
    }
    for (String row : NEEDS) {
      String option = row.substring(0, row.indexOf(':'));
      if (given.contains(option) && Collections.disjoint(given, others(row))) {
        throw new UsageException(option + " needs " + String.join(" or ", others(row)));
      }
    }
  }

  private static List<String> others(String row) {
    return List.of(row.substring(row.indexOf(':') + 2).split(" ", -1));
  }
}
