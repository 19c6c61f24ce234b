package dev.falderal.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import dev.falderal.model.SpellChecker;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the command line by the usual conventions. JCommander's own splitting knows few of them, so
 * it is handed each option's value by itself, and only binds it.
 */
final class Arguments {
  /** The Python tool takes any unique prefix of these. Newer options have to be written in full. */
  private static final List<String> ABBREVIABLE =
      List.of("--substring-error", "--cavalier", "--dump", "--verbose", "--version", "--help");

  private final Options options = new Options();
  private final Map<String, ParameterDescription> parameters = new TreeMap<>();

  private Arguments() {}

  /** Reads the words of {@code FALDERAL_OPTS}, and then those of the command line. */
  static Options parse(List<String> fromEnvironment, List<String> commandLine)
      throws UsageException {
    Arguments arguments = new Arguments();
    arguments.read(fromEnvironment);
    arguments.options.written.clear();
    int firstPath = arguments.options.paths.size();
    arguments.read(commandLine);
    List<String> paths = arguments.options.paths;
    if (paths.size() > firstPath
        && paths.get(firstPath).equals("test")
        && !new File("test").exists()) {
      paths.remove(firstPath);
    }
    return arguments.options;
  }

  private void read(List<String> words) throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        options.paths.addAll(rest);
        rest.clear();
      } else if (word.startsWith("--")) {
        int equals = word.indexOf('=');
        add(
            unabbreviated(equals < 0 ? word : word.substring(0, equals)),
            equals < 0 ? null : word.substring(equals + 1),
            rest);
      } else if (word.startsWith("-") && word.length() > 1) {
        readCluster(word, rest);
      } else {
        options.paths.add(word);
      }
    }
  }

  /** Reads such words as {@code -bv} and {@code -j4}. */
  private void readCluster(String word, Deque<String> rest) throws UsageException {
    for (int i = 1; i < word.length(); i++) {
      String name = "-" + word.charAt(i);
      if (takesValue(name) && i + 1 < word.length()) {
        add(name, word.substring(word.charAt(i + 1) == '=' ? i + 2 : i + 1), rest);
        return;
      }
      add(name, null, rest);
    }
  }

  private void add(String name, @Nullable String attached, Deque<String> rest)
      throws UsageException {
    ParameterDescription parameter = parameter(name);
    String fullName = parameter.getLongestName();
    options.given.add(fullName);
    if (takesValue(name)) {
      String value = attached != null ? attached : rest.poll();
      if (value == null) {
        throw new UsageException(name + " needs a value");
      }
      parameter.addValue(value);
      options.written.add(List.of(fullName, value));
    } else if (attached != null) {
      throw new UsageException(name + " takes no value");
    } else {
      parameter.addValue("true");
      options.written.add(List.of(fullName));
    }
  }

  private static String unabbreviated(String name) {
    List<String> candidates =
        ABBREVIABLE.stream().filter(option -> option.startsWith(name)).toList();
    return candidates.size() == 1 ? candidates.get(0) : name;
  }

  private boolean takesValue(String name) throws UsageException {
    return parameter(name).getParameterized().getType() != boolean.class;
  }

  private ParameterDescription parameter(String name) throws UsageException {
    // Loading JCommander takes longer than a short run, so it waits for the first option.
    if (parameters.isEmpty()) {
      JCommander parser =
          JCommander.newBuilder().addObject(options).allowParameterOverwriting(true).build();
      // It describes its parameters only once it has parsed something.
      parser.parseWithoutValidation();
      for (ParameterDescription parameter : parser.getParameters()) {
        for (String alias : parameter.getParameter().names()) {
          parameters.put(alias, parameter);
        }
      }
    }
    ParameterDescription parameter = parameters.get(name);
    if (parameter == null) {
      Optional<String> near =
          name.length() > 2 ? SpellChecker.near(name, parameters.keySet()) : Optional.empty();
      throw new UsageException(
          "unknown option " + name + near.map(it -> "; did you mean " + it + "?").orElse(""));
    }
    return parameter;
  }
}
