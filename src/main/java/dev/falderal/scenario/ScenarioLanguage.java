package dev.falderal.scenario;

import dev.falderal.model.Definition;
import dev.falderal.model.Invocation;
import java.util.List;
import java.util.Locale;

/** A language of code samples: its fence tags, file extensions and usual command, if known. */
public record ScenarioLanguage(
    String name, List<String> tags, List<String> extensions, String command) {
  private static final String PYTHON =
      "PYTHONPATH=.${PYTHONPATH:+:$PYTHONPATH} python3 %(test-body-file)";

  /** Python and Node are told to look for modules in the current folder, not the temporary one. */
  public static ScenarioLanguage named(String name) {
    String tag = name.toLowerCase(Locale.ROOT);
    return switch (tag) {
      case "sh" -> of(name, "sh", ".sh", "sh %(test-body-file)");
      case "bash" -> of(name, "bash", ".bash .sh", "bash %(test-body-file)");
      case "ruby", "rb" -> of(name, "ruby rb", ".rb", "ruby %(test-body-file)");
      case "python", "python3", "py" -> of(name, "python python3 py", ".py", PYTHON);
      case "js", "javascript" -> of(name, "js javascript", ".js", "node -");
      default -> new ScenarioLanguage(name, List.of(tag), List.of("." + tag), "");
    };
  }

  private static ScenarioLanguage of(String name, String tags, String extensions, String command) {
    return new ScenarioLanguage(
        name, List.of(tags.split(" ", -1)), List.of(extensions.split(" ", -1)), command);
  }

  /** The implementation to use where none is given, if there is an obvious one. */
  public List<Definition> defaultDefinitions() {
    return command.isEmpty()
        ? List.of()
        : List.of(Definition.of(name, name, new Invocation.ShellCommand(command), null));
  }
}
