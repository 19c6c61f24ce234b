package dev.falderal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Joins, groups and compares lists. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Groups items by a key, in the order in which the keys first appear. */
  public static <T, K> Map<K, List<T>> group(List<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups.computeIfAbsent(key.apply(item), it -> new ArrayList<>()).add(item);
    }
    return groups;
  }

  /** The items that both lists start with. */
  public static <T> List<T> commonStart(List<T> one, List<T> other) {
    int difference = Arrays.mismatch(one.toArray(), other.toArray());
    return difference < 0 ? one : one.subList(0, difference);
  }
}
