package dev.falderal.plan;

import dev.falderal.model.Definition;
import java.util.List;

/**
 * Changes to what the documents define. Cleared functionalities lose the documents' definitions,
 * skipped ones are not tested, and fallbacks apply where there is no other definition.
 */
public record DefinitionOverrides(
    List<Definition> added,
    List<String> cleared,
    List<String> skipped,
    List<Definition> fallbacks) {
  public static DefinitionOverrides adding(List<Definition> added) {
    return new DefinitionOverrides(added, List.of(), List.of(), List.of());
  }
}
