package dev.falderal.shell;

import dev.falderal.io.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Guesses which fixed paths a command writes, such as {@code a.out}. */
public final class WrittenFiles {
  private static final Set<String> REDIRECTIONS = Set.of(">", ">>", ">|");
  private static final Set<String> OUTPUT_OPTIONS =
      Set.of("-o", "--out", "--output", "--outfile", "--output-file");
  private static final Set<String> WITH_ANOTHER_DASH_O =
      Set.of("grep", "egrep", "set", "sh", "bash", "ps", "find", "test", "[", "ssh", "od");
  private static final Set<String> WRITING_EVERY_OPERAND =
      Set.of("tee", "touch", "mkdir", "rm", "mkfifo");
  private static final Set<String> WRITING_THE_LAST_OPERAND = Set.of("cp", "mv", "ln");
  private static final Set<String> COMPILERS =
      Set.of("cc", "gcc", "g++", "c++", "clang", "clang++");

  private final boolean usesMktemp;
  private final List<String> paths = new ArrayList<>();
  private boolean inPrivateFolder;

  private WrittenFiles(String command) {
    usesMktemp = command.contains("mktemp");
  }

  public static List<String> writtenBy(String command) {
    WrittenFiles found = new WrittenFiles(command);
    found.read(command);
    return found.paths;
  }

  private void read(String command) {
    List<String> words = new ArrayList<>();
    String operator = "";
    for (ShellWords.Token token : ShellWords.tokensOf(command)) {
      if (token.isOperator() && !token.text().matches("[<>].?")) {
        readSimpleCommand(words);
        words.clear();
      } else if (!token.isOperator() && REDIRECTIONS.contains(operator)) {
        add(token.text());
      } else if (!token.isOperator() && !operator.matches("<|>&")) {
        words.add(token.text());
      }
      operator = token.isOperator() ? token.text() : "";
    }
    readSimpleCommand(words);
  }

  private void readSimpleCommand(List<String> words) {
    if (words.isEmpty()) {
      return;
    }
    String program = FileNames.withoutFolder(words.get(0));
    List<String> operands = words.stream().skip(1).filter(word -> !word.startsWith("-")).toList();
    if (program.equals("cd")) {
      inPrivateFolder = operands.stream().anyMatch(this::isPrivate);
    } else if (program.endsWith("sh") && words.contains("-c")) {
      operands.stream().findFirst().ifPresent(this::read);
    } else if (WRITING_EVERY_OPERAND.contains(program)) {
      operands.forEach(this::add);
    } else if (WRITING_THE_LAST_OPERAND.contains(program) && !operands.isEmpty()) {
      add(operands.get(operands.size() - 1));
    } else if (COMPILERS.contains(program)
        && words.stream().noneMatch(word -> word.matches("-o.*|-E|-fsyntax-only"))) {
      add("a.out");
    } else if (!WITH_ANOTHER_DASH_O.contains(program)) {
      readOutputOptions(words);
    }
  }

  private void readOutputOptions(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      String[] option = words.get(i).split("=", 2);
      if (option.length == 2 && (OUTPUT_OPTIONS.contains(option[0]) || option[0].equals("of"))) {
        add(option[1]);
      } else if (OUTPUT_OPTIONS.contains(words.get(i)) && i + 1 < words.size()) {
        add(words.get(i + 1));
      }
    }
  }

  private void add(String path) {
    if (!isPrivate(path) && !path.equals("-") && !path.matches("/dev/(null|std...|tty|fd/\\d+)")) {
      paths.add(path);
    }
  }

  private boolean isPrivate(String path) {
    // Other runs of a test have the same folder, name and arguments.
    return path.replaceAll("%\\((document-dir|test-dir|test-name|test-arguments)\\)", "/")
            .contains("%(")
        || path.contains("$$")
        || (usesMktemp && path.contains("$"))
        || (inPrivateFolder && !path.matches("([/~$]|\\.\\./|%\\(\\w+-dir).*"));
  }
}
