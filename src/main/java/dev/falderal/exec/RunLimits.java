package dev.falderal.exec;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The default timeout, the most bytes for each output, and when a run is noted as slow. */
public record RunLimits(@Nullable Duration timeout, int maxOutput, Duration slowAfter) {
  public static final RunLimits DEFAULT = new RunLimits(null, 16 << 20, Duration.ofSeconds(30));
}
