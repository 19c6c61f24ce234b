package dev.falderal.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the places in a command where a relative path would no longer lead to the same file. */
final class FolderChanges {
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?:^|[;&|({'\"`\n]|\\b(?:then|else|do|if)\\s)[ \t]*+(?:cd|pushd)\\s|\\benv\\s++(?:-C|--chdir)");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(?:.*[\\s;&(])?(\\w++)=[\"']?");

  private FolderChanges() {}

  static boolean occurIn(String command) {
    return (command.contains("cd") || command.contains("pushd") || command.contains("env"))
        && CHANGE.matcher(command).find();
  }

  /** Whether a path that is written at an index must be absolute. */
  static boolean affect(String command, int index) {
    String before = command.substring(0, index);
    if (!occurIn(command) || before.matches("(?s).*/[\"']*")) {
      // In ../PATH or $top/PATH, the author has allowed for the change.
      return false;
    }
    Matcher assignment = ASSIGNMENT.matcher(before);
    if (assignment.matches()) {
      // The path is used wherever the shell's variable is, perhaps after a slash as above.
      return !command.matches("(?s).*/[\"']*\\$\\{?" + assignment.group(1) + "\\b.*");
    }
    return CHANGE
        .matcher(before)
        .results()
        .anyMatch(it -> !leavesSubshell(before.substring(it.end())));
  }

  private static boolean leavesSubshell(String command) {
    int depth = 0;
    for (ShellWords.Token token : ShellWords.tokensOf(command)) {
      if (token.isOperator()) {
        depth += token.text().equals("(") ? 1 : token.text().equals(")") ? -1 : 0;
      }
      if (depth < 0) {
        return true;
      }
    }
    return false;
  }
}
