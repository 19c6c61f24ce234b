package dev.falderal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A command that is only a program and its arguments, so that it needs no shell. */
public record PlainCommand(List<String> words) {
  /** The builtins and keywords of dash, and the programs that show the environment's order. */
  private static final Set<String> NEEDING_THE_SHELL =
      Set.of(
          (". : alias bg break case cd chdir command continue do done echo elif else env esac eval exec exit"
                  + " export false fc fg fi for getopts hash if in jobs kill local printenv printf pwd read readonly"
                  + " return set shift test then times trap true type ulimit umask unalias unset until wait while")
              .split(" ", -1));

  private static final Pattern LITERAL = Pattern.compile("[\\w@%+=:,./-]++");

  /** Quotes in which the shell expands nothing. */
  private static final Pattern LITERAL_QUOTE = Pattern.compile("'[^']*+'|\"[^\"$`\\\\]*+\"");

  /** Returns null unless the command is a plain one. */
  public static @Nullable PlainCommand of(String command) {
    List<String> words = List.of(command.replaceAll("\\A[ \t]++", "").split("[ \t]++"));
    for (String word : words) {
      if (!LITERAL.matcher(word).matches() && variable(word) == null) {
        return null;
      }
    }
    String program = words.get(0);
    return program.matches("[\\w./][\\w./+-]*+") && !NEEDING_THE_SHELL.contains(program)
        ? new PlainCommand(words)
        : null;
  }

  /** Whether a command is only a program and its arguments, though these may be in quotes. */
  public static boolean isProgramWithArguments(String command) {
    List<ShellWords.Token> tokens = ShellWords.tokensOf(command);
    return !tokens.isEmpty()
        && tokens.stream().noneMatch(ShellWords.Token::isOperator)
        && LITERAL_QUOTE
            .matcher(command)
            .replaceAll("")
            .chars()
            .noneMatch(it -> "$`*?[{~#!\\'\"".indexOf(it) >= 0)
        && !tokens.get(0).text().contains("=")
        && !NEEDING_THE_SHELL.contains(tokens.get(0).text());
  }

  public String program() {
    return words.get(0);
  }

  public List<String> expand(Function<CommandVariable, List<String>> values) {
    List<String> expanded = new ArrayList<>();
    for (String word : words) {
      CommandVariable variable = variable(word);
      expanded.addAll(variable == null ? List.of(word) : values.apply(variable));
    }
    return expanded;
  }

  private static @Nullable CommandVariable variable(String word) {
    return word.indexOf(')') == word.length() - 1 ? CommandVariable.at(word, 0) : null;
  }
}
