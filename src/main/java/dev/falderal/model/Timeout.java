package dev.falderal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a document says about a time limit.
 *
 * @param isDefault whether {@code --timeout} overrides it
 */
public record Timeout(@Nullable Duration limit, boolean isDefault) {
  public static final Timeout UNSTATED = new Timeout(null, true);

  /** The limit that applies, given that of {@code --timeout}. Null means that there is none. */
  public @Nullable Duration resolve(@Nullable Duration option) {
    return isDefault && option != null ? option : limit;
  }
}
