package dev.falderal.plan;

import dev.falderal.model.Definition;
import java.util.List;

/**
 * Changes to what the documents define. A name in a list may be several, joined by colons.
 *
 * @param cleared functionalities whose definitions in the documents are dropped
 * @param skipped functionalities that are not tested at all
 * @param fallbacks definitions that count only where a functionality has no other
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
