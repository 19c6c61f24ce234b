package dev.falderal.document;

import dev.falderal.model.Definition;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the value of the {@code -f} option. */
public final class DefinitionParser {
  private DefinitionParser() {}

  /** Parses {@code FUNCTIONALITY:shell command "..."}, using the pragma grammar after the colon. */
  public static Optional<Definition> parse(String text, String name) {
    Matcher colon = Pattern.compile(":\\s*+(?=shell\\s)").matcher(text);
    if (colon.find()
        && PragmaParser.parse(
                "Functionality \"\" is implemented by " + text.substring(colon.end()).strip(),
                false)
            instanceof Pragma.ImplementedBy it) {
      return Optional.of(
          Definition.of(text.substring(0, colon.start()), name, it.invocation(), it.gate()));
    }
    return Optional.empty();
  }
}
