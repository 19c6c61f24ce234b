package dev.falderal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the pragmas in force say about running a test.
 *
 * @param finalNewline whether the body is given a newline at its end if it has none
 * @param keepsLineEnds whether the body of a case keeps each CRLF
 * @param extension what the name of the body's file must end in
 * @param arguments those of {@code Arguments are}, which come before any of the test's own
 */
public record TestSettings(
    Timeout timeout,
    @Nullable String skipReason,
    boolean finalNewline,
    boolean keepsLineEnds,
    String extension,
    List<String> arguments) {
  public static final TestSettings DEFAULT =
      new TestSettings(Timeout.UNSTATED, null, false, false, "", List.of());

  public TestSettings withTimeout(Timeout limit) {
    return new TestSettings(limit, skipReason, finalNewline, keepsLineEnds, extension, arguments);
  }

  public TestSettings withSkipReason(@Nullable String reason) {
    return new TestSettings(timeout, reason, finalNewline, keepsLineEnds, extension, arguments);
  }

  public TestSettings withFinalNewline() {
    return new TestSettings(timeout, skipReason, true, keepsLineEnds, extension, arguments);
  }

  public TestSettings withLineEndsKept() {
    return new TestSettings(timeout, skipReason, finalNewline, true, extension, arguments);
  }

  public TestSettings withExtension(String ending) {
    return new TestSettings(timeout, skipReason, finalNewline, keepsLineEnds, ending, arguments);
  }

  public TestSettings withArguments(List<String> words) {
    return new TestSettings(timeout, skipReason, finalNewline, keepsLineEnds, extension, words);
  }
}
