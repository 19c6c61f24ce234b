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
  /** One of its tests, which may have a reason of its own to be skipped. */
  public Test test(
      Fingerprint content, TestOrigin origin, TestReader reader, @Nullable String skipReason) {
    TestSettings own = skipReason == null ? settings : settings.withSkipReason(skipReason);
    return Test.of(content, origin, functionality, reader, own);
  }
}
