package dev.falderal.cli;

import dev.falderal.model.SpellChecker;
import dev.falderal.shell.ShellWords;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line, split into options and paths. Only {@link SettingsParser} reads it. */
final class RawOptions {
  private final List<String> paths = new ArrayList<>();
  private final Map<Option, List<String>> values = new EnumMap<>(Option.class);

  /** Each option on the command line itself, and its value. */
  private final List<Map.Entry<Option, String>> written = new ArrayList<>();

  /** Reads the words of {@code FALDERAL_OPTS}, and then those of the command line. */
  RawOptions(String fromEnvironment, List<String> commandLine) throws UsageException {
    try {
      read(ShellWords.split(fromEnvironment));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    written.clear();
    int firstPath = paths.size();
    read(commandLine);
    if (paths.size() > firstPath
        && paths.get(firstPath).equals("test")
        && !new File("test").exists()) {
      paths.remove(firstPath);
    }
  }

  List<String> paths() {
    return paths;
  }

  boolean has(Option option) {
    return values.containsKey(option);
  }

  List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** The last value given, which overrides earlier ones. */
  @Nullable String last(Option option) {
    return has(option) ? all(option).get(all(option).size() - 1) : null;
  }

  /** The words of the command line that a rerun line must repeat. */
  List<String> wordsForRerun() {
    List<String> words = new ArrayList<>();
    for (Map.Entry<Option, String> entry : written) {
      Option option = entry.getKey();
      if (option.affectsVerdicts()) {
        words.addAll(
            option.takesValue
                ? List.of(option.longName, entry.getValue())
                : List.of(option.longName));
      }
    }
    return words;
  }

  /** A hint to add to a message, if the last option's value was probably meant as a path. */
  String swallowedPathHint() {
    var last = written.isEmpty() ? null : written.get(written.size() - 1);
    return last != null && new File(last.getValue()).exists()
        ? "; " + last.getKey() + " took '" + last.getValue() + "' as its value"
        : "";
  }

  void checkCombination() throws UsageException {
    for (Option option : values.keySet()) {
      for (Option other : option.excludes()) {
        if (has(other)) {
          throw new UsageException(option + " cannot be used with " + other);
        }
      }
      List<Option> needed = option.needsOneOf();
      if (!needed.isEmpty() && Collections.disjoint(needed, values.keySet())) {
        throw new UsageException(
            option
                + " needs "
                + String.join(" or ", needed.stream().map(Option::toString).toList()));
      }
    }
  }

  private void read(List<String> words) throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        paths.addAll(rest);
        rest.clear();
      } else if (word.startsWith("--")) {
        String[] parts = word.split("=", 2);
        add(parts[0], parts.length == 2 ? parts[1] : null, rest);
      } else if (word.startsWith("-") && word.length() > 1) {
        readCluster(word, rest);
      } else {
        paths.add(word);
      }
    }
  }

  /** Reads such words as {@code -bv} and {@code -j4}. */
  private void readCluster(String word, Deque<String> rest) throws UsageException {
    for (int i = 1; i < word.length(); i++) {
      String name = "-" + word.charAt(i);
      if (find(name).takesValue && i + 1 < word.length()) {
        add(name, word.substring(word.charAt(i + 1) == '=' ? i + 2 : i + 1), rest);
        return;
      }
      add(name, null, rest);
    }
  }

  private void add(String name, @Nullable String attached, Deque<String> rest)
      throws UsageException {
    Option option = find(name);
    String value = attached != null ? attached : option.takesValue ? rest.poll() : "";
    if (value == null) {
      throw new UsageException(name + " needs a value");
    } else if (attached != null && !option.takesValue) {
      throw new UsageException(name + " takes no value");
    }
    values.computeIfAbsent(option, key -> new ArrayList<>()).add(value);
    written.add(Map.entry(option, value));
  }

  private static Option find(String name) throws UsageException {
    List<Option> abbreviated = new ArrayList<>();
    for (Option option : Option.values()) {
      if (name.equals(option.longName) || name.equals(option.shortName)) {
        return option;
      } else if (option.isAbbreviable() && option.longName.startsWith(name)) {
        abbreviated.add(option);
      }
    }
    if (abbreviated.size() == 1) {
      return abbreviated.get(0);
    }
    Optional<String> near =
        SpellChecker.near(name, Stream.of(Option.values()).map(Option::toString).sorted().toList());
    throw new UsageException(
        "unknown option " + name + near.map(it -> "; did you mean " + it + "?").orElse(""));
  }
}
