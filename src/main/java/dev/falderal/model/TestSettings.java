package dev.falderal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the pragmas in force say about running a test.
 *
 * @param finalNewline whether the body is given a newline at its end if it has none
 * @param extension what the name of the body's file must end in
 */
public record TestSettings(
    @Nullable Duration timeout,
    @Nullable String skipReason,
    boolean finalNewline,
    String extension) {
  public static final TestSettings DEFAULT = new TestSettings(null, null, false, "");

  public TestSettings withTimeout(Duration limit) {
    return new TestSettings(limit, skipReason, finalNewline, extension);
  }

  public TestSettings withSkipReason(@Nullable String reason) {
    return new TestSettings(timeout, reason, finalNewline, extension);
  }

  public TestSettings withFinalNewline() {
    return new TestSettings(timeout, skipReason, true, extension);
  }

  public TestSettings withExtension(String ending) {
    return new TestSettings(timeout, skipReason, finalNewline, ending);
  }
}
