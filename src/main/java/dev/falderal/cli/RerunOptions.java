package dev.falderal.cli;

import dev.falderal.cli.CanonicalArguments.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * The options of the command line, as a rerun line may need them.
 *
 * @param namesInheritedImplementations whether {@code FALDERAL_OPTS} defines or picks
 *     implementations
 */
record RerunOptions(List<Option> given, boolean namesInheritedImplementations) {
  /** The options that can change the verdict of any run. */
  static final List<String> FOR_VERDICTS =
      List.of(
          "--cavalier",
          "--exact-error",
          "--substring-error",
          "--timeout",
          "--max-output",
          "--scenarios");

  /** The options that say which implementations there are. */
  static final List<String> FOR_IMPLEMENTATIONS =
      List.of(
          "--as",
          "--functionality",
          "--clear-functionality",
          "--skip-functionality",
          "--reference");

  /** The options that cannot change a failure, but can change the runs beside it. */
  static final List<String> FOR_OTHER_RUNS = List.of("--skip", "--known-failures");

  static RerunOptions of(CanonicalArguments arguments) {
    List<Option> given = new ArrayList<>();
    for (Option option : arguments.onCommandLine()) {
      // -b is the default, so it matters only where it undoes the opposite.
      if (!option.name().equals("--substring-error") || arguments.has("--exact-error")) {
        given.add(option);
      }
    }
    boolean inherits = false;
    for (Option option : arguments.inherited()) {
      inherits |=
          FOR_IMPLEMENTATIONS.contains(option.name()) || option.name().equals("--implementation");
    }
    return new RerunOptions(given, inherits);
  }

  /** The uses of some options, in their order. */
  List<String> words(List<String> names) {
    return given.stream()
        .filter(it -> names.contains(it.name()))
        .flatMap(it -> it.shortWords().stream())
        .toList();
  }

  List<Option> uses(String name) {
    return given.stream().filter(it -> it.name().equals(name)).toList();
  }
}
