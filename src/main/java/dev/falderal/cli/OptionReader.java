package dev.falderal.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import dev.falderal.io.CallersFolder;
import dev.falderal.text.SpellChecker;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits arguments as the Python tool does, and respells the options for JCommander, which would
 * misread {@code -j4}, {@code -bv}, {@code -v -v} and {@code -k --}. It is not given the paths,
 * because it trims and unquotes them.
 */
final class OptionReader {
  /** The Python tool takes any unique prefix of its options. Newer ones are written in full. */
  private static final List<String> ABBREVIABLE =
      List.of("--substring-error", "--cavalier", "--dump", "--verbose", "--version", "--help");

  /** JCommander skips a value that is {@code --}. No argument can hold this stand-in for it. */
  private static final String ESCAPED_DASHES = "\0";

  private final Options parsed = new Options();

  /** Created at the first option, because reading annotations slows the start. */
  private @Nullable JCommander commander;

  /** Has JCommander convert and check some options that have been read. */
  Options parse(List<Option> uses) throws UsageException {
    List<String> words = new ArrayList<>();
    for (Option use : uses) {
      words.addAll(
          "--".equals(use.value()) ? List.of(use.name(), ESCAPED_DASHES) : use.shortWords());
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

  /** Adds each word to the options or to the paths. */
  void read(List<String> words, List<Option> found, List<String> paths) throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        paths.addAll(rest);
        rest.clear();
      } else if (isPathDespiteItsDash(word)) {
        paths.add(word);
      } else if (word.startsWith("--")) {
        String[] parts = word.split("=", 2);
        found.add(option(parts[0], parts.length == 2 ? parts[1] : null, rest));
      } else if (word.startsWith("-") && word.length() > 1) {
        readCluster(word, rest, found);
      } else {
        paths.add(word);
      }
    }
  }

  /** The Python tool takes a negative number, or a word with a space, for a path. */
  private static boolean isPathDespiteItsDash(String word) {
    if (!word.startsWith("-") || word.length() < 2) {
      return false;
    }
    char next = word.charAt(1);
    boolean isNumber =
        (Character.isDigit(next) || next == '.') && word.matches("-\\d*\\.?\\d+(:\\d+)?");
    return isNumber
        || (word.contains(" ")
            && new File(CallersFolder.detect().toProject(word.replaceFirst(":\\d+$", "")))
                .exists());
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
