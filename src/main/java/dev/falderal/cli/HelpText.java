package dev.falderal.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameterized;
import dev.falderal.io.Resources;
import dev.falderal.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes what {@code --help} prints. */
final class HelpText {
  private static final int INDENT = 31;
  private static final Pattern WRAPPED_LINE = Pattern.compile("\\S.{0,47}(?= |$)");

  private HelpText() {}

  static String text() {
    StringJoiner text = new StringJoiner("\n");
    optionsByCategory()
        .forEach(
            (category, options) ->
                text.add(
                    category
                        + ":\n"
                        + options.stream().map(HelpText::describe).collect(Collectors.joining())));
    return Resources.read(HelpText.class, "help.txt").replace("{options}", text.toString());
  }

  /** In the order in which they are declared. */
  static Map<String, List<Parameter>> optionsByCategory() {
    List<Parameter> options =
        Parameterized.parseArg(new Options()).stream().map(Parameterized::getParameter).toList();
    return Lists.group(options, Parameter::category);
  }

  private static String describe(Parameter option) {
    String margin = option.names().length == 1 ? "      " : "  ";
    String usage =
        (margin + String.join(", ", option.names()) + " " + option.defaultValueDescription())
            .stripTrailing();
    String newLine = "\n" + " ".repeat(INDENT);
    return usage
        + (usage.length() + 2 > INDENT ? newLine : " ".repeat(INDENT - usage.length()))
        + WRAPPED_LINE
            .matcher(option.description())
            .results()
            .map(it -> it.group())
            .collect(Collectors.joining(newLine, "", "\n"));
  }
}
