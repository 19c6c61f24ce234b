package dev.falderal.exec;

import dev.falderal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A shell command with variables, each of which becomes one literal word wherever it stands. */
final class Template {
  /** Literal text and the variable after it. */
  private record Slot(String before, Variable variable, Context context) {}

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

  static Template parse(String text) {
    List<Slot> slots = new ArrayList<>();
    Deque<Context> contexts = new ArrayDeque<>(List.of(Context.COMMAND));
    StringBuilder literal = new StringBuilder();
    String command = text;
    int i = 0;
    while (i < command.length()) {
      Context context = contexts.element();
      Variable variable = Variable.at(command, i);
      if (variable != null) {
        slots.add(new Slot(literal.toString(), variable, context));
        literal.setLength(0);
        i = command.indexOf(')', i) + 1;
      } else if (wouldCapture(command, i, context)) {
        literal.append('\\').append(command.charAt(i++));
      } else if (!context.isVerbatim() && opensBackquotedVariable(command, i)) {
        command = withoutBackquotes(command, i, context);
      } else {
        int next = Math.min(command.length(), i + Context.step(command, i, contexts));
        literal.append(command, i, next);
        i = next;
      }
    }
    return new Template(text, slots, literal.toString());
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
      command.append(slot.before()).append(slot.context().quote(values.apply(slot.variable())));
    }
    return command.append(end).toString();
  }

  /** Whether the character is a backslash or dollar sign that would act on the value after it. */
  private static boolean wouldCapture(String command, int i, Context context) {
    char c = command.charAt(i);
    return !context.isVerbatim()
        && (((c == '\\' || c == '$') && Variable.at(command, i + 1) != null)
            || (c == '$' && opensBackquotedVariable(command, i + 1)));
  }

  private static boolean opensBackquotedVariable(String command, int i) {
    if (!command.startsWith("`", i)) {
      return false;
    }
    int close = Context.closingBackquote(command, i);
    return close < command.length()
        && IntStream.range(i, close).anyMatch(at -> Variable.at(command, at) != null);
  }

  /** Turns backquotes into {@code $(...)}, inside which a value needs no further escapes. */
  private static String withoutBackquotes(String command, int open, Context context) {
    int close = Context.closingBackquote(command, open);
    String escapes = context.isQuoted() ? "\\\\([\\\\$`\"])" : "\\\\([\\\\$`])";
    String inside = command.substring(open + 1, close).replaceAll(escapes, "$1");
    String end = inside.contains("#") ? "\n)" : ")";
    return command.substring(0, open) + "$( " + inside + end + command.substring(close + 1);
  }
}
