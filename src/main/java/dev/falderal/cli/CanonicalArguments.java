package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import dev.falderal.document.DocumentSource;
import dev.falderal.io.CallersFolder;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import dev.falderal.text.SpellChecker;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits arguments as the Python tool does, and respells the options for JCommander, which would
 * misread {@code -j4}, {@code -bv}, {@code -v -v} and {@code -k --}. It is not given the paths,
 * because it trims and unquotes them.
 */
final class CanonicalArguments {
  /** The Python tool takes any unique prefix of its options. Newer ones are written in full. */
  private static final List<String> ABBREVIABLE =
      List.of("--substring-error", "--cavalier", "--dump", "--verbose", "--version", "--help");

  /** Each key undoes an earlier option. In the other order, that option prevails by itself. */
  private static final Map<String, String> UNDOES =
      Map.of("--substring-error", "--exact-error", "--verbose", "--quiet");

  /** JCommander skips a value that is {@code --}. No argument can hold this stand-in for it. */
  private static final String ESCAPED_DASHES = "\0";

  /** One use of an option, by its long name. A flag has no value. */
  record Option(String name, String shortestName, @Nullable String value, boolean isRepeatable) {
    List<String> shortWords() {
      return value == null ? List.of(shortestName) : List.of(shortestName, value);
    }

    Option withValue(String other) {
      return new Option(name, shortestName, other, isRepeatable);
    }
  }

  private final List<Option> options = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final int inheritedOptions;
  private final CallersFolder caller = CallersFolder.detect();

  /** The options of the project file, if one is in use. */
  private @Nullable List<Option> defaults;

  private final Options parsed = new Options();

  /** Created at the first option, because reading annotations slows the start. */
  private @Nullable JCommander commander;

  /** Reads the words of {@code FALDERAL_OPTS}, and then those of the command line. */
  CanonicalArguments(String fromEnvironment, List<String> commandLine) throws UsageException {
    try {
      read(ShellWords.split(fromEnvironment), options, paths);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    inheritedOptions = options.size();
    int firstPath = paths.size();
    read(commandLine, options, paths);
    // Older versions of the Python tool had a subcommand of this name.
    if (paths.size() > firstPath
        && paths.get(firstPath).equals("test")
        && !new File(caller.toProject("test")).exists()) {
      paths.remove(firstPath);
    }
  }

  /** Splits the text of an {@code Options are}. */
  List<Option> optionsIn(List<String> words) throws UsageException {
    List<Option> found = new ArrayList<>();
    List<String> others = new ArrayList<>();
    read(words, found, others);
    if (!others.isEmpty()) {
      throw new UsageException("'" + others.get(0) + "' is no option; `Include` names documents");
    }
    return found;
  }

  /** From now on the options of a project come first, and paths are given from its folder. */
  void useProject(List<Option> ofProject) {
    defaults = ofProject;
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
    return Lists.concat(
        defaults, Lists.map(options, it -> OptionValues.withPath(it, this::inProject)));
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

  /** Has JCommander convert and check the options that are in effect. */
  Options parse() throws UsageException {
    List<String> words = new ArrayList<>();
    for (List<Option> uses : inEffect().values()) {
      for (Option use : uses) {
        words.addAll(
            "--".equals(use.value()) ? List.of(use.name(), ESCAPED_DASHES) : use.shortWords());
      }
    }
    try {
      if (commander != null) {
        commander.parse(words.toArray(new String[0]));
      }
      return parsed;
    } catch (ParameterException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A value as the user wrote it. */
  static String unescape(String value) {
    return value.equals(ESCAPED_DASHES) ? "--" : value;
  }

  private void read(List<String> words, List<Option> found, List<String> others)
      throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        others.addAll(rest);
        rest.clear();
      } else if (isPathDespiteItsDash(word)) {
        others.add(word);
      } else if (word.startsWith("--")) {
        String[] parts = word.split("=", 2);
        found.add(option(parts[0], parts.length == 2 ? parts[1] : null, rest));
      } else if (word.startsWith("-") && word.length() > 1) {
        readCluster(word, rest, found);
      } else {
        others.add(word);
      }
    }
  }

  /** The Python tool takes a negative number, or a word with a space, for a path. */
  private boolean isPathDespiteItsDash(String word) {
    if (!word.startsWith("-") || word.length() < 2) {
      return false;
    }
    char next = word.charAt(1);
    boolean isNumber =
        (Character.isDigit(next) || next == '.') && word.matches("-\\d*\\.?\\d+(:\\d+)?");
    return isNumber
        || (word.contains(" ")
            && new File(caller.toProject(word.replaceFirst(":\\d+$", ""))).exists());
  }

  /** Reads such words as {@code -bv} and {@code -j4}. */
  private void readCluster(String word, Deque<String> rest, List<Option> found)
      throws UsageException {
    for (int i = 1; i < word.length(); i++) {
      String name = "-" + word.charAt(i);
      if (takesValue(find(name)) && i + 1 < word.length()) {
        found.add(option(name, word.substring(word.charAt(i + 1) == '=' ? i + 2 : i + 1), rest));
        return;
      }
      found.add(option(name, null, rest));
    }
  }

  private Option option(String name, @Nullable String attached, Deque<String> rest)
      throws UsageException {
    ParameterDescription option = find(name);
    String value = attached == null && takesValue(option) ? rest.poll() : attached;
    if (takesValue(option) != (value != null)) {
      throw new UsageException(name + (value == null ? " needs a value" : " takes no value"));
    }
    return new Option(
        option.getLongestName(),
        option.getParameter().names()[0],
        value,
        option.getParameterized().getType() == List.class);
  }

  private static boolean takesValue(ParameterDescription option) {
    return option.getParameterized().getType() != boolean.class;
  }

  private ParameterDescription find(String name) throws UsageException {
    if (commander == null) {
      commander = new JCommander(parsed);
      commander.setExpandAtSign(false);
      commander.addConverterInstanceFactory(new OptionValues());
    }
    List<ParameterDescription> abbreviated = new ArrayList<>();
    List<String> longNames = new ArrayList<>();
    for (ParameterDescription option : commander.getParameters()) {
      String longName = option.getLongestName();
      if (List.of(option.getParameter().names()).contains(name)) {
        return option;
      } else if (ABBREVIABLE.contains(longName) && longName.startsWith(name)) {
        abbreviated.add(option);
      }
      longNames.add(longName);
    }
    if (abbreviated.size() == 1) {
      return abbreviated.get(0);
    }
    Optional<String> near = SpellChecker.near(name, new TreeSet<>(longNames));
    throw new UsageException(
        "unknown option " + name + near.map(it -> "; did you mean " + it + "?").orElse(""));
  }
}
