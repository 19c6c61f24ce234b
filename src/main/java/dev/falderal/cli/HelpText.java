package dev.falderal.cli;

import dev.falderal.io.Resources;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what {@code --help} prints. */
final class HelpText {
  private static final int INDENT = 31;
  private static final Pattern WRAPPED_LINE = Pattern.compile("\\S.{0,47}(?= |$)");

  private HelpText() {}

  static String text() {
    StringJoiner groups = new StringJoiner("\n");
    for (Option.Group group : Option.Group.values()) {
      groups.add(
          group.title
              + ":\n"
              + Stream.of(Option.values())
                  .filter(it -> it.group == group)
                  .map(HelpText::describe)
                  .collect(Collectors.joining()));
    }
    return Resources.read(HelpText.class, "help.txt").replace("{options}", groups.toString());
  }

  private static String describe(Option option) {
    String usage =
        ((option.shortName.isEmpty() ? "      " : "  " + option.shortName + ", ")
                + option.longName
                + " "
                + option.argument)
            .stripTrailing();
    String newLine = "\n" + " ".repeat(INDENT);
    return usage
        + (usage.length() + 2 > INDENT ? newLine : " ".repeat(INDENT - usage.length()))
        + WRAPPED_LINE
            .matcher(option.description)
            .results()
            .map(it -> it.group())
            .collect(Collectors.joining(newLine, "", "\n"));
  }
}
