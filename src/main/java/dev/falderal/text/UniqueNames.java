package dev.falderal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes names distinct, by numbering those that are taken. */
public final class UniqueNames {
  /** Each name that is taken, with its scope, and the last number that was put after it. */
  private final Map<List<String>, Integer> taken = new HashMap<>();

  /** The name itself, or else such as "name #2". Names in different scopes never collide. */
  public String claim(String scope, String name) {
    String claimed = name;
    while (taken.putIfAbsent(List.of(scope, claimed), 1) != null) {
      claimed = name + " #" + taken.merge(List.of(scope, name), 1, Integer::sum);
    }
    return claimed;
  }
}
