package dev.falderal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code Tests are ...} pragma: its lines without their arrows, and what was in force there. */
public record SourcePragma(
    Location location,
    List<String> lines,
    String functionality,
    ComparisonRules rules,
    TestSettings settings) {
  /** The settings of one of its tests, which may have a reason of its own to be skipped. */
  public TestSettings settingsSkipping(@Nullable String reason) {
    return reason == null ? settings : settings.withSkipReason(reason);
  }
}
