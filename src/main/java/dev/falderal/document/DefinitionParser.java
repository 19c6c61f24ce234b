package dev.falderal.document;

import dev.falderal.model.Definition;
import dev.falderal.model.Location;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a definition that is given outside any document. */
public final class DefinitionParser {
  private DefinitionParser() {}

  /**
   * Reads {@code FUNCTIONALITY:shell command "..."}, where what follows the colon is a pragma's.
   */
  public static Optional<Definition> parse(String text, String name) {
    Matcher colon = Pattern.compile(":\\s*+(?=shell\\s)").matcher(text);
    if (colon.find()
        && PragmaParser.parse(
                "Functionality \"\" is implemented by " + text.substring(colon.end()).strip(),
                false)
            instanceof Pragma.ImplementedBy it) {
      return Optional.of(
          new Definition(
              new Location(name, 0),
              text.substring(0, colon.start()),
              name,
              it.invocation(),
              it.gate(),
              null,
              Definition.Concurrency.UNSTATED));
    }
    return Optional.empty();
  }
}
