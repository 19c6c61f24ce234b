package dev.falderal.document;

import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ImplementationSettings.Concurrency;
import dev.falderal.model.Invocation;
import dev.falderal.model.TestSettings;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@code ->} block says. */
sealed interface Pragma {
  record TestsFor(String functionality) implements Pragma {}

  record ImplementedBy(String functionality, Invocation invocation, @Nullable String gate)
      implements Pragma {}

  /** Names the definitions that follow it, and may say more about them. */
  record Named(String name, Concurrency concurrency, @Nullable String build, @Nullable String skips)
      implements Pragma {}

  record Encoding(String charset) implements Pragma {}

  record Patterns(boolean enabled) implements Pragma {}

  /** Says how outputs, or errors, are compared. */
  record Compared(boolean errors, @Nullable Comparison fixed, @Nullable String command)
      implements Pragma {}

  record Rules(UnaryOperator<ComparisonRules> change) implements Pragma {}

  record Settings(UnaryOperator<TestSettings> change) implements Pragma {}

  record SkipNext(String reason) implements Pragma {}

  /** {@code Tests are ...}, whose lines are parsed when its tests are read. */
  record Source(List<String> lines) implements Pragma {}

  record Unknown(String text) implements Pragma {}
}
