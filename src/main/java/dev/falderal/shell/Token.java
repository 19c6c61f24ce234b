package dev.falderal.shell;

import dev.falderal.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A word or an operator of a command, found well enough to guess what the command touches.
 *
 * @param text without its quotes; expansions and {@code %(variables)} stay as they are written
 */
public record Token(String text, boolean isOperator) {
  private static final String OPERATORS = ";&|<>()`\n";

  public static List<Token> all(String command) {
    List<Token> tokens = new ArrayList<>();
    int i = 0;
    while (i < command.length()) {
      char c = command.charAt(i);
      if (c == ' ' || c == '\t') {
        i++;
      } else if (OPERATORS.indexOf(c) >= 0) {
        boolean pair =
            c == '>' && i + 1 < command.length() && ">&|".indexOf(command.charAt(i + 1)) >= 0;
        int end = i + (pair ? 2 : 1);
        tokens.add(new Token(command.substring(i, end), true));
        i = end;
      } else {
        i = readWord(command, i, tokens);
      }
    }
    return tokens;
  }

  private static int readWord(String command, int start, List<Token> tokens) {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    int i = start;
    for (; i < command.length(); i++) {
      char c = command.charAt(i);
      if (Variable.at(command, i) != null) {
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
    tokens.add(new Token(word.toString(), false));
    return i;
  }
}
