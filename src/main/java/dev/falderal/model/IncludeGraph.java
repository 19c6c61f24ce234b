package dev.falderal.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How each document came to be read.
 *
 * @param named the documents that were asked for by path
 * @param included for each document that has an {@code Include}, the documents that those name
 */
public record IncludeGraph(Set<String> named, Map<String, List<String>> included) {
  public static final IncludeGraph NONE = new IncludeGraph(Set.of(), Map.of());

  public boolean hasIncludes(String document) {
    return included.containsKey(document);
  }

  /** These documents, and all that they include at any depth. */
  public Set<String> reachableFrom(Collection<String> documents) {
    return reachableFrom(documents, document -> true);
  }

  /** Likewise, but a document that is not wanted is left out, and its includes are not followed. */
  public Set<String> reachableFrom(Collection<String> documents, Predicate<String> isWanted) {
    Set<String> reached = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(documents);
    while (!waiting.isEmpty()) {
      String document = waiting.pop();
      if (isWanted.test(document) && reached.add(document)) {
        waiting.addAll(included.getOrDefault(document, List.of()));
      }
    }
    return reached;
  }
}
