package dev.falderal.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses which files a command names. Most of the guesses are of files that do not exist. */
public final class ReferencedFiles {
  private static final Pattern EXPANSION = Pattern.compile("^~(?=/)|\\$\\{?(\\w++)}?");

  private final Map<String, String> environment;
  private final Set<Path> files = new LinkedHashSet<>();
  private Path folder = Path.of("");

  private ReferencedFiles(Map<String, String> environment) {
    this.environment = new HashMap<>(environment);
  }

  /** Each word as a path, and as a program on {@code PATH}. */
  public static Set<Path> in(String command, Map<String, String> environment) {
    ReferencedFiles found = new ReferencedFiles(environment);
    found.read(command);
    return found.files;
  }

  private void read(String command) {
    String previous = "";
    for (ShellWords.Token token : ShellWords.tokensOf(command)) {
      if (!token.isOperator()) {
        readWord(token.text(), previous);
      }
      previous = token.text();
    }
  }

  private void readWord(String written, String previous) {
    String word = expand(written);
    try {
      if (previous.equals("cd")) {
        folder = word.contains("%(") ? folder : folder.resolve(word);
      } else if (previous.equals("-c") && word.contains(" ")) {
        read(written);
      } else {
        add(word);
        // Such as --grammar=FILE, or a class path.
        Stream.of(word.split("[=:]", -1)).forEach(this::add);
        if (word.matches("(?s)-[IL].+")) {
          add(word.substring(2));
        }
        if (word.matches("(?s)\\w+=.*")) {
          environment.put(word.split("=", 2)[0], word.split("=", 2)[1]);
        }
      }
    } catch (InvalidPathException ignored) {
      // Then it names no file.
    }
  }

  private String expand(String word) {
    return EXPANSION
        .matcher(word)
        .replaceAll(
            it ->
                Matcher.quoteReplacement(
                    environment.getOrDefault(requireNonNullElse(it.group(1), "HOME"), it.group())));
  }

  private void add(String word) {
    if (word.isEmpty() || word.contains("%(") || word.matches("(?s)-.*|/(dev|proc)/.*")) {
      return;
    }
    // A `cd` may have been in a subshell.
    files.add(Path.of(word));
    if (word.endsWith("/*")) {
      add(word.substring(0, word.length() - 1));
    }
    files.add(folder.resolve(word));
    if (!word.contains("/")) {
      Stream.of(environment.getOrDefault("PATH", "").split(":", -1))
          .map(entry -> Path.of(entry, word))
          .filter(Files::isExecutable)
          .findFirst()
          .ifPresent(files::add);
    }
  }
}
