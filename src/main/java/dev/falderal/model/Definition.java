package dev.falderal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A statement that a functionality is implemented by some means.
 *
 * @param name the implementation's name, before it is made distinct from others
 * @param gate a shell command that must succeed for the implementation to be used
 * @param timeout the limit for the gate
 */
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
  public static Definition of(String functionality, String name, Invocation invocation) {
    return new Definition(
        new Location(name, 0), functionality, name, invocation, null, null, Concurrency.UNSTATED);
  }
}
