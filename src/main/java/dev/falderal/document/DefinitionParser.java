package dev.falderal.document;

import dev.falderal.compare.TextComparison;
import dev.falderal.model.Definition;
import dev.falderal.text.TextLines;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the value of the {@code -f} option. */
public final class DefinitionParser {
  private DefinitionParser() {}

  /** Parses {@code FUNCTIONALITY:shell command "..."}, using the pragma grammar after the colon. */
  public static Optional<Definition> parse(String text, String name) {
    Matcher colon = Pattern.compile(":\\s*+(?=shell\\s)").matcher(text);
    if (!colon.find()) {
      return Optional.empty();
    }
    Pragma pragma =
        PragmaParser.parse(
            "Functionality \"\" is implemented by " + text.substring(colon.end()).strip(),
            0,
            false);
    if (!pragma.isKnown()) {
      return Optional.empty();
    }
    PragmasInForce in =
        new PragmasInForce(
            name, TextComparison.DEFAULT_RULES, new ParseDiagnostics(name, new TextLines("")));
    in.apply(pragma);
    Definition read = in.definitions.get(0);
    return Optional.of(
        Definition.of(text.substring(0, colon.start()), name, read.invocation(), read.gate()));
  }
}
