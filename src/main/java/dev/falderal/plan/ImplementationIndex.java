package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.text.SpellChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The functionalities of all the documents, each with its implementations. */
final class ImplementationIndex {
  private final Map<String, Location> mentions = new LinkedHashMap<>();
  private final Map<String, List<Implementation>> implementations = new HashMap<>();
  private final Map<String, List<String>> names = new LinkedHashMap<>();

  /** How many definitions have each pair of functionality and name. */
  private final Map<List<String>, Integer> claims = new HashMap<>();

  /** Those that {@code -c} leaves out. */
  final List<Implementation> dropped = new ArrayList<>();

  private int rank;

  ImplementationIndex(
      List<Document> documents, DefinitionOverrides overrides, List<Diagnostic> diagnostics) {
    for (Document document : documents) {
      document.functionalities().forEach(mentions::putIfAbsent);
    }
    List<Definition> added = overrides.addedFor(documents);
    for (Definition definition : added) {
      mentions.putIfAbsent(definition.functionality(), definition.location());
    }
    Set<String> cleared = resolve(overrides.cleared(), diagnostics);
    mentions.keySet().removeAll(resolve(overrides.skipped(), diagnostics));
    for (Document document : documents) {
      for (Definition definition : document.definitions()) {
        if (!cleared.contains(definition.functionality())) {
          add(definition);
        } else {
          dropped.add(new Implementation(definition.name(), -1, definition));
        }
      }
    }
    added.forEach(this::add);
    for (Definition fallback : overrides.fallbacks()) {
      if (implementationsOf(fallback.functionality()).isEmpty()) {
        add(fallback);
      }
    }
  }

  /** Each functionality that is not skipped, and where it is first named. */
  Map<String, Location> functionalities() {
    return mentions;
  }

  List<Implementation> implementationsOf(String functionality) {
    return implementations.getOrDefault(functionality, List.of());
  }

  Map<String, List<String>> namesByFunctionality() {
    return names;
  }

  /** The names of the implementations that none of these documents defines. */
  List<String> namesOutside(Set<String> documents) {
    return implementations.values().stream()
        .flatMap(List::stream)
        .filter(it -> !documents.contains(it.definition().location().file()))
        .map(Implementation::name)
        .toList();
  }

  boolean defines(String name, String functionality) {
    return names.getOrDefault(functionality, List.of()).contains(name);
  }

  /** Such as {@code ; did you mean "X"?}, or else nothing. */
  static String suggestion(String functionality, Set<String> candidates) {
    return SpellChecker.near(functionality, new TreeSet<>(candidates))
        .map(near -> "; did you mean \"" + near + "\"?")
        .orElse("");
  }

  private void add(Definition definition) {
    String functionality = definition.functionality();
    if (mentions.containsKey(functionality)) {
      String name = definition.name();
      int claim = claims.merge(List.of(functionality, name), 1, Integer::sum);
      while (claim > 1) {
        name = name + "-" + claim;
        claim = claims.merge(List.of(functionality, name), 1, Integer::sum);
      }
      names.computeIfAbsent(functionality, key -> new ArrayList<>()).add(name);
      implementations
          .computeIfAbsent(functionality, key -> new ArrayList<>())
          .add(new Implementation(name, rank++, definition));
    }
  }

  private Set<String> resolve(List<String> lists, List<Diagnostic> diagnostics) {
    Set<String> resolved = new HashSet<>();
    for (String list : lists) {
      for (String name :
          mentions.containsKey(list) ? List.of(list) : List.of(list.split(":", -1))) {
        resolved.add(name);
        if (!mentions.containsKey(name)) {
          String message = "no document names the functionality \"" + name + "\"";
          diagnostics.add(Diagnostic.warning(null, message + suggestion(name, mentions.keySet())));
        }
      }
    }
    return resolved;
  }
}
