package dev.falderal.exec;

import dev.falderal.model.Location;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What an implementation is asked to do.
 *
 * @param key names its temporary files, so that a repeat of the run prints the same paths
 * @param subject what to call the run if it is slow
 */
record Request(
    String key,
    Location location,
    String subject,
    String functionality,
    String body,
    @Nullable String input,
    @Nullable Duration timeout) {}
