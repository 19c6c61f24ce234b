package dev.falderal.cli;

import dev.falderal.io.CallersFolder;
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
 * @param ofProject the project's options, which a rerun gets unless its line overrides them
 */
record RerunOptions(List<Option> given, boolean clearsInherited, List<Option> ofProject) {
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
    return new RerunOptions(given, clearsInherited, arguments.ofProject());
  }

  /** The same options, for a line that is run in the project's folder. */
  RerunOptions inProject(CallersFolder caller) {
    return new RerunOptions(
        Lists.map(given, it -> OptionValues.withPath(it, caller::toProject)),
        clearsInherited,
        ofProject);
  }

  /** The names of the options by which the project picks runs, apart from repeatable ones. */
  List<String> choicesOfProject() {
    return Lists.map(
        Lists.filter(ofProject, it -> !it.isRepeatable() && FOR_SELECTION.contains(it.name())),
        Option::name);
  }

  List<String> implementationsOfProject() {
    List<Option> uses =
        Lists.filter(ofProject, it -> it.name().equals(CanonicalArguments.IMPLEMENTATION));
    return Lists.map(uses, it -> String.valueOf(it.value()));
  }

  /** The uses of some options, in their order. */
  List<String> words(Collection<String> names) {
    List<Option> uses = Lists.filter(given, it -> names.contains(it.name()));
    return uses.stream().flatMap(it -> it.shortWords().stream()).toList();
  }
}
