package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Changes to what the documents define. Cleared functionalities lose the documents' definitions,
 * skipped ones are not tested, and fallbacks apply where there is no other definition.
 */
public record DefinitionOverrides(
    List<Definition> added,
    List<String> cleared,
    List<String> skipped,
    List<Definition> fallbacks) {
  static final DefinitionOverrides NONE =
      new DefinitionOverrides(List.of(), List.of(), List.of(), List.of());

  DefinitionOverrides adding(List<Definition> more) {
    return new DefinitionOverrides(Lists.concat(added, more), cleared, skipped, fallbacks);
  }

  /** The added definitions, with those of {@code --run} given the functionality that has tests. */
  public List<Definition> addedFor(List<Document> documents) {
    List<Definition> resolved = new ArrayList<>();
    for (Definition it : added) {
      if (!it.functionality().equals(Definition.THE_ONLY_FUNCTIONALITY)) {
        resolved.add(it);
        continue;
      }
      for (String functionality : tested(documents)) {
        resolved.add(Definition.of(functionality, it.name(), it.invocation(), it.gate()));
      }
    }
    return resolved;
  }

  private Set<String> tested(List<Document> documents) {
    Set<String> tested = new LinkedHashSet<>();
    for (Document document : documents) {
      document.tests().forEach(it -> tested.add(it.functionality()));
      document.sourcePragmas().forEach(it -> tested.add(it.functionality()));
    }
    skipped.forEach(tested::remove);
    return tested;
  }

  public boolean hasRunOption() {
    return added.stream()
        .anyMatch(it -> it.functionality().equals(Definition.THE_ONLY_FUNCTIONALITY));
  }

  /** Throws {@link OptionMismatchException} if {@code --run} could mean several functionalities. */
  public void checkRunOption(List<Document> documents) {
    Set<String> tested = hasRunOption() ? tested(documents) : Set.of();
    if (tested.size() > 1) {
      throw new OptionMismatchException(
          "--run needs a suite with one functionality, and this one has \"%s\"; name one, as in -f %s"
              .formatted(
                  String.join("\", \"", tested),
                  Texts.shellWord(tested.iterator().next() + ":shell command \"COMMAND\"")));
    }
  }
}
