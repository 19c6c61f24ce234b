package dev.falderal.cli;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The options that make no sense together, or apart. */
final class OptionConflicts {
  /** An option, and then those that it rules out. */
  private static final List<String> EXCLUSIONS =
      List.of(
          "--merge --functionality --clear-functionality --skip-functionality --implementation --filter --shard --self-test --dump --list --update --watch --scenarios --exact-error",
          "--list --dump --update --update-known-failures --watch --serve --notify --format --report",
          "--dump --update --update-known-failures --watch --serve --notify --format --report",
          "--watch --self-test",
          "--update --update-known-failures --shard --fail-fast --watch --scenarios --self-test",
          "--update-known-failures --fail-fast --watch",
          "--export --merge --list --dump --update --update-known-failures --watch --serve --notify --format --report --self-test --filter --shard");

  /** An option, and then those of which it needs one. */
  private static final List<String> NEEDS =
      List.of(
          "--update-known-failures --known-failures",
          "--watch-path --watch",
          "--prelude --scenarios --export");

  private OptionConflicts() {}

  static void check(Set<String> given) throws UsageException {
    for (String rule : EXCLUSIONS) {
      List<String> options = List.of(rule.split(" "));
      for (String other : options.subList(1, options.size())) {
        if (given.contains(options.get(0)) && given.contains(other)) {
          throw new UsageException(options.get(0) + " cannot be used with " + other);
        }
      }
    }
    for (String rule : NEEDS) {
      List<String> options = List.of(rule.split(" "));
      List<String> needed = options.subList(1, options.size());
      if (given.contains(options.get(0)) && Collections.disjoint(given, needed)) {
        throw new UsageException(options.get(0) + " needs " + String.join(" or ", needed));
      }
    }
  }
}
