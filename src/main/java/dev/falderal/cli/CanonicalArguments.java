package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.document.DocumentSource;
import dev.falderal.io.CallersFolder;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paths and the options of a command: a project's, those of the environment, and its own. */
final class CanonicalArguments {
  static final String IMPLEMENTATION = "--implementation";
  private static final String SUBCOMMAND = "test";

  /**
   * Each option here cancels an earlier use of its opposite. The opposite wins if it comes later.
   */
  private static final Map<String, String> UNDOES =
      Map.of("--substring-error", "--exact-error", "--verbose", "--quiet");

  private final List<Option> options = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final OptionReader reader = new OptionReader();
  private final int inheritedOptions;
  private final boolean hasSubcommand;
  private final CallersFolder caller = CallersFolder.detect();

  /** The options of the project file, if one is in use. */
  private @Nullable List<Option> defaults;

  /** Reads the words of {@code FALDERAL_OPTS}, and then those of the command line. */
  CanonicalArguments(String fromEnvironment, List<String> commandLine) throws UsageException {
    try {
      reader.read(ShellWords.split(fromEnvironment), options, paths);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    inheritedOptions = options.size();
    int firstPath = paths.size();
    reader.read(commandLine, options, paths);
    // Older versions of the Python tool had a subcommand of this name.
    hasSubcommand =
        paths.size() > firstPath
            && paths.get(firstPath).equals(SUBCOMMAND)
            && !new File(caller.toProject(SUBCOMMAND)).exists();
    if (hasSubcommand) {
      paths.remove(firstPath);
    }
  }

  /** Splits the text of an {@code Options are}. */
  List<Option> optionsIn(List<String> words) throws UsageException {
    List<Option> found = new ArrayList<>();
    List<String> others = new ArrayList<>();
    reader.read(words, found, others);
    if (!others.isEmpty()) {
      throw new UsageException("'" + others.get(0) + "' is no option; `Include` names documents");
    }
    return found;
  }

  /** From now on the options of a project come first, and paths are given from its folder. */
  void useProject(List<Option> ofProject) {
    defaults = ofProject;
    // With no path left, the whole project would be chosen in place of a folder that is not there.
    if (hasSubcommand && paths.isEmpty()) {
      paths.add(SUBCOMMAND);
    }
  }

  CallersFolder caller() {
    return caller;
  }

  List<String> paths() {
    return Lists.map(paths, it -> it.equals(DocumentSource.STANDARD_INPUT) ? it : inProject(it));
  }

  String inProject(String path) {
    return defaults == null ? path : caller.toProject(path);
  }

  /** Every use of an option, in order. A path in one starts from the JVM's folder. */
  List<Option> all() {
    if (defaults == null) {
      return options;
    }
    // Other repeatable options add up, but a choice of implementations replaces the project's.
    List<Option> kept =
        Lists.filter(defaults, it -> !(it.name().equals(IMPLEMENTATION) && picksImplementations()));
    return Lists.concat(kept, Lists.map(options, it -> OptionValues.withPath(it, this::inProject)));
  }

  /** Whether the user, and not only the project, has given {@code --implementation}. */
  boolean picksImplementations() {
    return Lists.map(options, Option::name).contains(IMPLEMENTATION);
  }

  List<Option> ofProject() {
    return requireNonNullElse(defaults, List.of());
  }

  /** The options that do not come from the project, as the user wrote them. */
  List<Option> given() {
    return options;
  }

  /** The options that come from {@code FALDERAL_OPTS}. */
  List<Option> inherited() {
    return options.subList(0, inheritedOptions);
  }

  /** The options that do not come from {@code FALDERAL_OPTS}. */
  List<Option> onCommandLine() {
    return options.subList(inheritedOptions, options.size());
  }

  /** Whether an option was given, even if a later one overrides it. */
  boolean has(String name) {
    for (Option option : all()) {
      if (option.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The uses that no later one overrides, by the option's name. */
  Map<String, List<Option>> inEffect() {
    Map<String, List<Option>> byName = new LinkedHashMap<>();
    for (Option option : all()) {
      byName.remove(UNDOES.get(option.name()));
      List<Option> uses = byName.computeIfAbsent(option.name(), name -> new ArrayList<>());
      if (!option.isRepeatable()) {
        uses.clear();
      }
      uses.add(option);
    }
    return byName;
  }

  /** Converts and checks the options that are in effect. It can be called only once. */
  Options parse() throws UsageException {
    List<Option> uses = new ArrayList<>();
    inEffect().values().forEach(uses::addAll);
    return reader.parse(uses);
  }
}
