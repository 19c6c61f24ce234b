package dev.falderal.shell;

import java.util.ArrayList;
import java.util.List;

/** A word or operator of a command. A word loses its quotes, and nothing in it is expanded. */
public record ShellToken(String text, boolean isOperator) {
  private static final String OPERATORS = ";&|<>()`\n";

  public static List<ShellToken> all(String command) {
    List<ShellToken> tokens = new ArrayList<>();
    int i = 0;
    while (i < command.length()) {
      char c = command.charAt(i);
      if (c == ' ' || c == '\t') {
        i++;
      } else if (OPERATORS.indexOf(c) >= 0) {
        boolean pair =
            c == '>' && i + 1 < command.length() && ">&|".indexOf(command.charAt(i + 1)) >= 0;
        int end = i + (pair ? 2 : 1);
        tokens.add(new ShellToken(command.substring(i, end), true));
        i = end;
      } else {
        i = readWord(command, i, tokens);
      }
    }
    return tokens;
  }

  private static int readWord(String command, int start, List<ShellToken> tokens) {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    int i = start;
    for (; i < command.length(); i++) {
      char c = command.charAt(i);
      if (CommandVariable.at(command, i) != null) {
        int end = command.indexOf(')', i);
        word.append(command, i, end + 1);
        i = end;
      } else if (quote == 0 && (c == ' ' || c == '\t' || OPERATORS.indexOf(c) >= 0)) {
        break;
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(
            c == '\\' && quote != '\'' && i + 1 < command.length() ? command.charAt(++i) : c);
      }
    }
    tokens.add(new ShellToken(word.toString(), false));
    return i;
  }
}
