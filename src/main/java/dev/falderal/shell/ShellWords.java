package dev.falderal.shell;

import java.util.ArrayList;
import java.util.List;

/** Splits text into words as a shell does, with quotes and backslashes but no expansion. */
public final class ShellWords {
  private static final String OPERATORS = ";&|<>()`\n";

  /** An operator, or a word without its quotes. */
  record Token(String text, boolean isOperator) {}

  private final List<Token> tokens = new ArrayList<>();
  private final String text;
  private final String operators;
  private char openQuote;

  private ShellWords(String text, String operators) {
    this.text = text;
    this.operators = operators;
    int i = 0;
    while (i < text.length()) {
      if (operators.indexOf(text.charAt(i)) >= 0) {
        i = readOperator(i);
      } else {
        i = endsWord(text.charAt(i)) ? i + 1 : readWord(i);
      }
    }
  }

  /** Throws {@link IllegalArgumentException} if a quote is never closed. */
  public static List<String> split(String text) {
    ShellWords read = new ShellWords(text, "");
    if (read.openQuote != 0) {
      throw new IllegalArgumentException("a quote is never closed in: " + text);
    }
    List<String> words = new ArrayList<>();
    for (Token token : read.tokens) {
      words.add(token.text);
    }
    return words;
  }

  /** The words and operators of a command. A {@link CommandVariable} stays within its word. */
  static List<Token> tokensOf(String command) {
    return new ShellWords(command, OPERATORS).tokens;
  }

  private boolean endsWord(char c) {
    return openQuote == 0 && (" \t\n".indexOf(c) >= 0 || operators.indexOf(c) >= 0);
  }

  private int readOperator(int start) {
    boolean isPair = text.charAt(start) == '>' && isAnyOf(">&|", start + 1);
    int end = start + (isPair ? 2 : 1);
    tokens.add(new Token(text.substring(start, end), true));
    return end;
  }

  private int readWord(int start) {
    StringBuilder word = new StringBuilder();
    int i = start;
    for (; i < text.length() && !endsWord(text.charAt(i)); i++) {
      char c = text.charAt(i);
      boolean mayEscapeNext =
          openQuote == 0 ? i + 1 < text.length() : openQuote == '"' && isAnyOf("\"\\$`", i + 1);
      if (CommandVariable.at(text, i) != null) {
        int end = text.indexOf(')', i);
        word.append(text, i, end + 1);
        i = end;
      } else if (openQuote == 0 ? c == '\'' || c == '"' : c == openQuote) {
        openQuote = openQuote == 0 ? c : 0;
      } else {
        word.append(c == '\\' && mayEscapeNext ? text.charAt(++i) : c);
      }
    }
    tokens.add(new Token(word.toString(), false));
    return i;
  }

  private boolean isAnyOf(String characters, int index) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }
}
