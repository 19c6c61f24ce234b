package dev.falderal.exec;

import dev.falderal.model.Location;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What an implementation is asked to do. The subject names the run in a message. */
record RunRequest(
    Location location,
    String subject,
    String functionality,
    String body,
    @Nullable String input,
    boolean expectsError,
    @Nullable Duration timeout) {}
