package dev.falderal.shell;

import dev.falderal.io.DocumentNames;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A shell command with variables, each of which becomes one literal word wherever it stands. */
public final class CommandTemplate {
  /** Literal text and the variable after it. */
  private record Slot(
      String before, CommandVariable variable, QuotingContext context, boolean isInOtherFolder) {}

  private final String text;

  /** The variables to look for. Any other is literal text. */
  private final Set<CommandVariable> known;

  private final List<Slot> slots = new ArrayList<>();
  private final Set<CommandVariable> variables = EnumSet.noneOf(CommandVariable.class);

  /** The literal text after the last slot. */
  private final StringBuilder literal = new StringBuilder();

  private CommandTemplate(String text, Set<CommandVariable> known) {
    this.text = text;
    this.known = known;
    findSlots();
  }

  public static String withDocumentDir(HelperCommand command) {
    return withDocumentDir(command.text(), command.location());
  }

  /** Replaces {@code %(document-dir)} with the folder of the command's document. */
  public static String withDocumentDir(String command, Location document) {
    if (!command.contains(CommandVariable.DOCUMENT_DIR.spelling())) {
      return command;
    }
    Path folder =
        document.isInFile()
            ? Path.of(DocumentNames.fileOf(document.file())).resolveSibling("")
            : Path.of("");
    return with(command, CommandVariable.DOCUMENT_DIR, folder.toAbsolutePath().toString());
  }

  /** Replaces one variable, and leaves the others. */
  public static String with(String command, CommandVariable variable, String value) {
    return new CommandTemplate(command, Set.of(variable)).expand(it -> value);
  }

  public static CommandTemplate parse(String text) {
    return new CommandTemplate(text, EnumSet.allOf(CommandVariable.class));
  }

  private void findSlots() {
    Deque<QuotingContext> contexts = new ArrayDeque<>(List.of(QuotingContext.COMMAND));
    String command = text;
    int i = 0;
    while (i < command.length()) {
      QuotingContext context = contexts.element();
      CommandVariable variable = variableAt(command, i);
      if (variable != null) {
        addSlot(variable, context, FolderChanges.affect(command, i));
        i = command.indexOf(')', i) + 1;
      } else if (known.contains(CommandVariable.ARGUMENTS)
          && context.isUnquoted()
          && quotesOnlyArguments(command, i)) {
        // With no arguments, the quotes would leave an empty word.
        addSlot(CommandVariable.ARGUMENTS, context, false);
        i = command.indexOf(')', i) + 2;
      } else if (wouldCapture(command, i, context)) {
        literal.append('\\').append(command.charAt(i++));
      } else if (!context.isVerbatim() && opensBackquotedVariable(command, i)) {
        command = withoutBackquotes(command, i, context);
      } else {
        int next = Math.min(command.length(), i + QuotingContext.step(command, i, contexts));
        literal.append(command, i, next);
        i = next;
      }
    }
  }

  private void addSlot(CommandVariable variable, QuotingContext context, boolean isInOtherFolder) {
    slots.add(new Slot(literal.toString(), variable, context, isInOtherFolder));
    variables.add(variable);
    literal.setLength(0);
  }

  private @Nullable CommandVariable variableAt(String command, int index) {
    CommandVariable variable = CommandVariable.at(command, index);
    return variable != null && known.contains(variable) ? variable : null;
  }

  private static boolean quotesOnlyArguments(String command, int index) {
    char quote = command.charAt(index);
    return (quote == '"' || quote == '\'')
        && command.startsWith(CommandVariable.ARGUMENTS.spelling() + quote, index + 1);
  }

  /** Whether the arguments are in quotes with other text, which the second of them would split. */
  public boolean hasArgumentsInsideAWord() {
    return slots.stream()
        .anyMatch(it -> it.variable() == CommandVariable.ARGUMENTS && !it.context().isUnquoted());
  }

  public String text() {
    return text;
  }

  public Set<CommandVariable> variables() {
    return variables;
  }

  /** Whether some of it runs in another folder. */
  public boolean changesFolder() {
    return FolderChanges.occurIn(text);
  }

  /** Replaces each variable with a text that is the same for all tests. */
  public String expand(Function<CommandVariable, String> values) {
    return fill(slot -> slot.context().quote(values.apply(slot.variable())));
  }

  /** The command for one test. */
  public String expandFor(VariableValues values) {
    return fill(
        slot -> {
          boolean isUsersFile =
              slot.variable() == CommandVariable.BODY_FILE
                  || slot.variable() == CommandVariable.INPUT_FILE;
          return isUsersFile && slot.isInOtherFolder()
              ? slot.context().quote(values.absolute(slot.variable()))
              : slot.context().quoteEach(values.words(slot.variable()));
        });
  }

  /** Expands in one pass, so that a value that looks like a variable stays as it is. */
  private String fill(Function<Slot, String> quotedValue) {
    StringBuilder command = new StringBuilder();
    for (Slot slot : slots) {
      command.append(slot.before()).append(quotedValue.apply(slot));
    }
    return command.append(literal).toString();
  }

  /** Whether the character is a backslash or dollar sign that would act on the value after it. */
  private boolean wouldCapture(String command, int i, QuotingContext context) {
    char c = command.charAt(i);
    return !context.isVerbatim()
        && (((c == '\\' || c == '$') && variableAt(command, i + 1) != null)
            || (c == '$' && opensBackquotedVariable(command, i + 1)));
  }

  private boolean opensBackquotedVariable(String command, int i) {
    if (!command.startsWith("`", i)) {
      return false;
    }
    int close = QuotingContext.closingBackquote(command, i);
    return close < command.length()
        && IntStream.range(i, close).anyMatch(at -> variableAt(command, at) != null);
  }

  /** Turns backquotes into {@code $(...)}, inside which a value needs no further escapes. */
  private static String withoutBackquotes(String command, int open, QuotingContext context) {
    int close = QuotingContext.closingBackquote(command, open);
    String escapes = context.isQuoted() ? "\\\\([\\\\$`\"])" : "\\\\([\\\\$`])";
    String inside = command.substring(open + 1, close).replaceAll(escapes, "$1");
    String end = inside.contains("#") ? "\n)" : ")";
    return command.substring(0, open) + "$( " + inside + end + command.substring(close + 1);
  }

  /** Whether a command names the test's own file as a word, and has no variable for the body. */
  public static boolean namesOnlyTheTestsFile(String command) {
    String name = CommandVariable.TEST_NAME.spelling();
    if (!command.contains(name)) {
      return false;
    }
    Set<CommandVariable> used = parse(command).variables();
    List<String> spellings =
        List.of(name, "./" + name, CommandVariable.TEST_DIR.spelling() + "/" + name);
    return !used.contains(CommandVariable.BODY_FILE)
        && !used.contains(CommandVariable.BODY_TEXT)
        && ShellWords.tokensOf(command).stream().anyMatch(it -> spellings.contains(it.text()));
  }
}
