package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Implementation;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.shell.CommandVariable;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of variables that will not do in a command what its author expects. */
final class CommandLinter {
  private CommandLinter() {}

  static List<String> about(Definition definition) {
    String command = definition.invocation().describe();
    List<String> messages = unknownVariables(command);
    if (command.contains(CommandVariable.ARGUMENTS.spelling())
        && CommandTemplate.parse(definition.invocation().command()).hasArgumentsInsideAWord()) {
      messages.add(
          "%(test-arguments) is in quotes with other text, and a second argument would split that text; write it outside the quotes, as in sh -c 'prog \"$@\"' sh %(test-arguments)");
    }
    if (command.contains("%test") || command.contains("%output")) {
      messages.add(
          "%test and %output are from before Falderal 0.9, and were left as they are; write %(test-body-file) and %(output-file)");
    }
    return messages;
  }

  /** A message for each {@code %(name)} that is no variable, and so reaches the shell as it is. */
  private static List<String> unknownVariables(String command) {
    List<String> messages = new ArrayList<>();
    for (int start = command.indexOf("%("); start >= 0; start = command.indexOf("%(", start + 1)) {
      int end = start + 2;
      while (end < command.length()
          && (Character.isLetter(command.charAt(end)) || "-_".indexOf(command.charAt(end)) >= 0)) {
        end++;
      }
      if (end > start + 2
          && command.startsWith(")", end)
          && CommandVariable.at(command, start) == null) {
        String written = command.substring(start, end + 1);
        List<String> known =
            Stream.of(CommandVariable.values()).map(CommandVariable::spelling).toList();
        String nearest =
            written.equals("%(test)")
                ? CommandVariable.BODY_FILE.spelling()
                : SpellChecker.nearest(written, known).orElseThrow();
        messages.add(
            "unknown variable %s was left as it is; the nearest is %s"
                .formatted(Texts.cut(written, 40), nearest));
      }
    }
    return messages;
  }

  /** Finds the commands that would run a whole file of tests in place of one test's body. */
  static Set<Diagnostic> filesRunForBodies(List<TestRun> runs) {
    Map<String, Boolean> namesOnlyTheFile = new HashMap<>();
    Set<Diagnostic> found = new LinkedHashSet<>();
    for (TestRun run : runs) {
      Test test = run.test();
      Implementation implementation = run.implementation();
      boolean isPartOfAFile =
          test.origin().storage().bodyFile() == null && !test.location().equals(test.declaredAt());
      if (isPartOfAFile
          && !run.isSkipped()
          && namesOnlyTheFile.computeIfAbsent(
              implementation.invocation().command(), CommandTemplate::namesOnlyTheTestsFile)) {
        String advice =
            "%(test-name) is not the body of these tests, which goes to standard input; use %(test-body-file) in the command, or add `< %(test-body-file)` if that is meant";
        found.add(
            Diagnostic.warning(test.declaredAt(), "on " + implementation.name() + ", " + advice));
      }
    }
    return found;
  }
}
