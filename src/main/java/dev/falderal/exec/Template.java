package dev.falderal.exec;

import dev.falderal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A shell command with variables, each of which becomes one literal word wherever it stands. */
final class Template {
  /** What encloses a place in a command. */
  private enum Context {
    SINGLE_QUOTES,
    DOUBLE_QUOTES,
    BACKQUOTES,
    PARENTHESES,
    ARITHMETIC,
    COMMENT
  }

  /** Literal text and the variable after it. The contexts are innermost first. */
  private record Slot(String before, Variable variable, List<Context> contexts) {}

  private final String text;
  private final List<Slot> slots;
  private final Set<Variable> variables = EnumSet.noneOf(Variable.class);
  private final String end;

  private Template(String text, List<Slot> slots, String end) {
    this.text = text;
    this.slots = slots;
    this.end = end;
    for (Slot slot : slots) {
      variables.add(slot.variable());
    }
  }

  /** A command in which nothing is a variable. */
  static Template literal(String command) {
    return new Template(command, List.of(), command);
  }

  static Template parse(String command) {
    List<Slot> slots = new ArrayList<>();
    Deque<Context> contexts = new ArrayDeque<>();
    StringBuilder literal = new StringBuilder();
    int i = 0;
    while (i < command.length()) {
      Variable variable = Variable.at(command, i);
      if (variable != null) {
        slots.add(new Slot(literal.toString(), variable, List.copyOf(contexts)));
        literal.setLength(0);
        i = command.indexOf(')', i) + 1;
      } else if (wouldCapture(command, i, contexts.peek())) {
        literal.append('\\').append(command.charAt(i++));
      } else {
        int next = Math.min(command.length(), i + step(command, i, contexts));
        literal.append(command, i, next);
        i = next;
      }
    }
    return new Template(command, slots, literal.toString());
  }

  String text() {
    return text;
  }

  Set<Variable> variables() {
    return variables;
  }

  /** Expands in one pass, so that a value that looks like a variable stays as it is. */
  String expand(Function<Variable, String> values) {
    StringBuilder command = new StringBuilder();
    for (Slot slot : slots) {
      command.append(slot.before()).append(quote(values.apply(slot.variable()), slot.contexts()));
    }
    return command.append(end).toString();
  }

  /** Whether the character is a backslash or dollar sign that would act on the value after it. */
  private static boolean wouldCapture(String command, int i, @Nullable Context context) {
    return context != Context.SINGLE_QUOTES
        && "\\$".indexOf(command.charAt(i)) >= 0
        && Variable.at(command, i + 1) != null;
  }

  /** Follows the shell past the syntax at {@code i}, and returns its length. */
  private static int step(String command, int i, Deque<Context> contexts) {
    Context context = contexts.peek();
    char c = command.charAt(i);
    if (context == Context.SINGLE_QUOTES || context == Context.COMMENT) {
      if (c == (context == Context.COMMENT ? '\n' : '\'')) {
        contexts.pop();
      }
    } else if (c == '\\') {
      return 2;
    } else if (c == '"' || c == '`') {
      Context quotes = c == '"' ? Context.DOUBLE_QUOTES : Context.BACKQUOTES;
      if (context == quotes) {
        contexts.pop();
      } else {
        contexts.push(quotes);
      }
    } else if (command.startsWith("$((", i)) {
      contexts.push(Context.PARENTHESES);
      contexts.push(Context.ARITHMETIC);
      return 3;
    } else if (command.startsWith("$(", i)) {
      contexts.push(Context.PARENTHESES);
      return 2;
    } else if (context != Context.DOUBLE_QUOTES) {
      stepUnquoted(c, i == 0 ? ' ' : command.charAt(i - 1), contexts);
    }
    return 1;
  }

  private static void stepUnquoted(char c, char previous, Deque<Context> contexts) {
    Context context = contexts.peek();
    if (c == '\'') {
      contexts.push(Context.SINGLE_QUOTES);
    } else if (c == '(') {
      contexts.push(context == Context.ARITHMETIC ? Context.ARITHMETIC : Context.PARENTHESES);
    } else if (c == ')' && (context == Context.PARENTHESES || context == Context.ARITHMETIC)) {
      contexts.pop();
    } else if (c == '#' && " \t\n;&|(".indexOf(previous) >= 0) {
      contexts.push(Context.COMMENT);
    }
  }

  private static String quote(String value, List<Context> contexts) {
    String quoted =
        switch (contexts.isEmpty() ? Context.PARENTHESES : contexts.get(0)) {
          case PARENTHESES, BACKQUOTES -> "'" + value.replace("'", "'\\''") + "'";
          case SINGLE_QUOTES -> value.replace("'", "'\\''");
          // The empty quotes end any $name that comes just before.
          case DOUBLE_QUOTES -> "\"\"" + escape(value, "\\$`\"");
          // Arithmetic has no quotes. Anything but a number or operator becomes its syntax error.
          case ARITHMETIC -> value.replaceAll("[^\\w\\s+*/%-]", "@");
          case COMMENT -> "";
        };
    return contexts.contains(Context.BACKQUOTES) ? escape(quoted, "\\$`") : quoted;
  }

  private static String escape(String text, String special) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      escaped.append(special.indexOf(text.charAt(i)) >= 0 ? "\\" : "").append(text.charAt(i));
    }
    return escaped.toString();
  }
}
