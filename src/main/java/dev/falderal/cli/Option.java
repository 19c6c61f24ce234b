package dev.falderal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of an option, by its long name. A flag has no value. */
record Option(String name, String shortestName, @Nullable String value, boolean isRepeatable) {
  List<String> shortWords() {
    return value == null ? List.of(shortestName) : List.of(shortestName, value);
  }

  Option withValue(String other) {
    return new Option(name, shortestName, other, isRepeatable);
  }
}
