package dev.falderal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Joins, maps, filters, groups and compares lists. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  public static <T, R extends @Nullable Object> List<R> map(
      Collection<T> items, Function<T, R> change) {
    List<R> changed = new ArrayList<>();
    for (T item : items) {
      changed.add(change.apply(item));
    }
    return Collections.unmodifiableList(changed);
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<T> isWanted) {
    return items.stream().filter(isWanted).toList();
  }

  /** The different keys that the items have, in the order in which they first appear. */
  public static <T, K extends @Nullable Object> Set<K> distinct(
      Collection<T> items, Function<T, K> key) {
    return new LinkedHashSet<>(map(items, key));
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
