package dev.falderal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Says that a functionality has an implementation. Its gate, if any, must succeed in time. */
public record Definition(
    Location location,
    String functionality,
    String name,
    Invocation invocation,
    @Nullable String gate,
    @Nullable Duration timeout,
    Concurrency concurrency) {

  /** Whether its runs may overlap with others. */
  public enum Concurrency {
    UNSTATED,
    ALONE,
    PARALLEL
  }

  /** A definition that no document holds, such as one from the command line. */
  public static Definition of(
      String functionality, String name, Invocation invocation, @Nullable String gate) {
    return new Definition(
        new Location(name, 0), functionality, name, invocation, gate, null, Concurrency.UNSTATED);
  }
}
