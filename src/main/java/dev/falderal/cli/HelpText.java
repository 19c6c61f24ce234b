package dev.falderal.cli;

import static java.util.stream.Collectors.joining;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameterized;
import dev.falderal.io.Resources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes what {@code --help} prints. */
final class HelpText {
  private static final int INDENT = 31;
  private static final Pattern WRAPPED_LINE = Pattern.compile("\\S.{0,47}(?= |$)");

  private HelpText() {}

  static String text() {
    StringJoiner text = new StringJoiner("\n");
    for (Map.Entry<String, List<Parameter>> section : optionsByCategory().entrySet()) {
      String options = section.getValue().stream().map(HelpText::describe).collect(joining());
      text.add(section.getKey() + ":\n" + options);
    }
    return Resources.read(HelpText.class, "help.txt").replace("{options}", text.toString());
  }

  /** In the order in which they are declared. */
  static Map<String, List<Parameter>> optionsByCategory() {
    Map<String, List<Parameter>> sections = new LinkedHashMap<>();
    String category = "";
    for (Parameterized field : Parameterized.parseArg(new Options())) {
      Parameter option = field.getParameter();
      category = option.category().isEmpty() ? category : option.category();
      sections.computeIfAbsent(category, it -> new ArrayList<>()).add(option);
    }
    return sections;
  }

  private static String describe(Parameter option) {
    String margin = option.names().length == 1 ? "      " : "  ";
    String usage =
        (margin + String.join(", ", option.names()) + " " + option.defaultValueDescription())
            .stripTrailing();
    String newLine = "\n" + " ".repeat(INDENT);
    String gap = usage.length() + 2 > INDENT ? newLine : " ".repeat(INDENT - usage.length());
    Stream<String> lines =
        WRAPPED_LINE.matcher(option.description()).results().map(it -> it.group());
    return lines.collect(joining(newLine, usage + gap, "\n"));
  }
}
