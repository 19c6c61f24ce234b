package dev.falderal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the pragmas in force say about running a test.
 *
 * @param finalNewline whether the body is given a newline at its end if it has none
 * @param extension what the name of the body's file must end in
 * @param byAgreement whether the expectation is an agreement, which a plan must know without
 *     reading the test
 */
public record TestSettings(
    @Nullable Duration timeout,
    @Nullable String skipReason,
    boolean finalNewline,
    String extension,
    boolean byAgreement) {
  public static final TestSettings DEFAULT = new TestSettings(null, null, false, "", false);

  public TestSettings withTimeout(Duration limit) {
    return new TestSettings(limit, skipReason, finalNewline, extension, byAgreement);
  }

  public TestSettings withSkipReason(@Nullable String reason) {
    return new TestSettings(timeout, reason, finalNewline, extension, byAgreement);
  }

  public TestSettings withFinalNewline() {
    return new TestSettings(timeout, skipReason, true, extension, byAgreement);
  }

  public TestSettings withExtension(String ending) {
    return new TestSettings(timeout, skipReason, finalNewline, ending, byAgreement);
  }

  public TestSettings withAgreement() {
    return new TestSettings(timeout, skipReason, finalNewline, extension, true);
  }
}
