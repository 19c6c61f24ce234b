package dev.falderal.document;

import dev.falderal.model.Definition.Concurrency;
import dev.falderal.model.Invocation;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a {@code ->} block says. */
sealed interface Pragma {
  record TestsFor(String functionality) implements Pragma {}

  record ImplementedBy(String functionality, Invocation invocation, @Nullable String gate)
      implements Pragma {}

  record Named(String name, Concurrency concurrency) implements Pragma {}

  record Encoding(String charset) implements Pragma {}

  record Timeout(Duration limit) implements Pragma {}

  record Patterns(boolean enabled) implements Pragma {}

  record Unknown(String text) implements Pragma {}
}
