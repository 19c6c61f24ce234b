package dev.falderal.cli;

import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The options of the command line, as a rerun line may need them.
 *
 * @param clearsInherited whether the line must empty {@code FALDERAL_OPTS}. Its options are then
 *     among the given ones.
 * @param overriding the names of the options that take the place of a choice of the project's
 */
record RerunOptions(List<Option> given, boolean clearsInherited, List<String> overriding) {
  /** The options that can change the verdict of any run. */
  static final List<String> FOR_VERDICTS =
      ShellWords.split(
          "--cavalier --exact-error --substring-error --timeout --max-output --clear-functionality --no-project");

  /** The options that cannot change a failure, but can change the runs beside it. */
  static final List<String> FOR_OTHER_RUNS =
      List.of("--skip", "--skip-functionality", "--known-failures");

  /** Beside a rerun line's own selection, these would pick other runs, or none. */
  static final List<String> FOR_SELECTION =
      ShellWords.split(
          "--as --run --recipe --functionality --clear-functionality --skip-functionality --reference --filter"
              + " --id --implementation --rerun-failed --shard --known-failures --scenarios --prelude");

  static RerunOptions of(CanonicalArguments arguments) {
    boolean clearsInherited = false;
    for (Option option : arguments.inherited()) {
      clearsInherited |= FOR_SELECTION.contains(option.name());
    }
    List<Option> given = new ArrayList<>();
    for (Option option : clearsInherited ? arguments.given() : arguments.onCommandLine()) {
      // -b is the default, so it matters only where it undoes the opposite.
      if (!option.name().equals("--substring-error") || arguments.has("--exact-error")) {
        given.add(option);
      }
    }
    List<String> overriding = new ArrayList<>();
    for (Option option : arguments.ofProject()) {
      if (!option.isRepeatable() && FOR_SELECTION.contains(option.name())) {
        overriding.add(option.name());
      }
    }
    return new RerunOptions(given, clearsInherited, overriding);
  }

  /** The uses of some options, in their order. */
  List<String> words(Collection<String> names) {
    List<Option> uses = Lists.filter(given, it -> names.contains(it.name()));
    return uses.stream().flatMap(it -> it.shortWords().stream()).toList();
  }
}
