package dev.falderal.shell;

import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;

/** The quotes or brackets around a place in a command, which decide how to quote a value there. */
enum QuotingContext {
  COMMAND,
  PARENTHESES,
  /** Where a closing parenthesis ends a pattern. */
  CASE,
  SINGLE_QUOTES,
  DOUBLE_QUOTES,
  /** A {@code ${...}} in double quotes, where quotes nest. */
  QUOTED_BRACES,
  ARITHMETIC,
  COMMENT;

  private static final int LOOK_BACK = 80;

  boolean isVerbatim() {
    return this == SINGLE_QUOTES || this == COMMENT;
  }

  boolean isQuoted() {
    return this == DOUBLE_QUOTES || this == QUOTED_BRACES;
  }

  boolean isUnquoted() {
    return this == COMMAND || this == PARENTHESES || this == CASE;
  }

  /** Quotes each value as a word of its own, as {@code "$@"} would. */
  String quoteEach(List<String> values) {
    String separator = this == SINGLE_QUOTES ? "' '" : this == DOUBLE_QUOTES ? "\" \"" : " ";
    StringJoiner words = new StringJoiner(separator);
    for (String value : values) {
      words.add(quote(value));
    }
    return words.toString();
  }

  String quote(String value) {
    return switch (this) {
      case COMMAND, PARENTHESES, CASE -> "'" + SINGLE_QUOTES.quote(value) + "'";
      case SINGLE_QUOTES -> value.replace("'", "'\\''");
      // The empty quotes end any $name that comes just before.
      case DOUBLE_QUOTES -> "\"\"" + escape(value);
      case QUOTED_BRACES -> "\"" + escape(value) + "\"";
      // Arithmetic has no quotes. Anything but a number or operator becomes its syntax error.
      case ARITHMETIC -> value.replaceAll("[^\\w\\s+*/%-]", "@");
      case COMMENT -> "";
    };
  }

  private static String escape(String value) {
    return value.replaceAll("[\\\\$`\"]", "\\\\$0");
  }

  /** Opens or closes a context for the syntax at {@code i}, and returns that syntax's length. */
  static int step(String command, int i, Deque<QuotingContext> contexts) {
    QuotingContext context = contexts.element();
    char c = command.charAt(i);
    if (context.endsAt(command, i)) {
      contexts.pop();
    } else if (context.isVerbatim()) {
      return 1;
    } else if (c == '\\' || command.startsWith("$$", i)) {
      return 2;
    } else if (c == '`') {
      return closingBackquote(command, i) + 1 - i;
    } else if (c == '"') {
      contexts.push(DOUBLE_QUOTES);
    } else if (command.startsWith("$((", i)) {
      contexts.push(PARENTHESES);
      contexts.push(ARITHMETIC);
      return 3;
    } else if (command.startsWith("$(", i)) {
      contexts.push(PARENTHESES);
      return 2;
    } else if (!context.isQuoted()) {
      stepUnquoted(command, i, contexts);
    } else if (command.startsWith("${", i)) {
      contexts.push(QUOTED_BRACES);
    }
    return 1;
  }

  private boolean endsAt(String command, int i) {
    char c = command.charAt(i);
    return switch (this) {
      case COMMAND -> false;
      case PARENTHESES, ARITHMETIC -> c == ')';
      case CASE -> isKeyword("esac", command, i);
      case SINGLE_QUOTES -> c == '\'';
      case DOUBLE_QUOTES -> c == '"';
      case QUOTED_BRACES -> c == '}';
      case COMMENT -> c == '\n';
    };
  }

  private static void stepUnquoted(String command, int i, Deque<QuotingContext> contexts) {
    char c = command.charAt(i);
    if (c == '\'') {
      contexts.push(SINGLE_QUOTES);
    } else if (c == '(') {
      contexts.push(contexts.element() == ARITHMETIC ? ARITHMETIC : PARENTHESES);
    } else if (c == '#' && (i == 0 || " \t\n;&|(".indexOf(command.charAt(i - 1)) >= 0)) {
      contexts.push(COMMENT);
    } else if (isKeyword("case", command, i)) {
      contexts.push(CASE);
    }
  }

  /** A word is a keyword only where a command could start. */
  private static boolean isKeyword(String word, String command, int i) {
    int end = i + word.length();
    return command.startsWith(word, i)
        && (end == command.length() || " \t\n;&|)".indexOf(command.charAt(end)) >= 0)
        && command
            .substring(Math.max(0, i - LOOK_BACK), i)
            .matches("(?s)(.*([;&|(){\n]|\\b(then|else|do)\\s))?[ \t]*");
  }

  static int closingBackquote(String command, int open) {
    int i = open + 1;
    while (i < command.length() && command.charAt(i) != '`') {
      i += command.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }
}
