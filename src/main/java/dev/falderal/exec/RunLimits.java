package dev.falderal.exec;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How far a run may go.
 *
 * @param timeout for tests that have none of their own
 * @param maxOutput in bytes, for each stream and for the output file
 * @param slowAfter when to tell the user what is taking so long
 */
public record RunLimits(@Nullable Duration timeout, int maxOutput, Duration slowAfter) {
  public static final RunLimits DEFAULT = new RunLimits(null, 16 << 20, Duration.ofSeconds(30));
}
