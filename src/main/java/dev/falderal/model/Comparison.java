package dev.falderal.model;

import dev.falderal.text.Texts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way to compare an expected text with what a command wrote. */
public interface Comparison {
  /** Gives a text to a command on its standard input, or to a server as a body. */
  interface Normaliser {
    Outcome run(HelperCommand command, boolean isServer, String text);
  }

  /** Returns null if they match. */
  @Nullable TextDifference compare(
      String expected, PatternSyntax patterns, CapturedOutput actual, Normaliser normaliser);

  default CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    return CanonicalText.of(actual.forDisplay());
  }

  /** What a diff of two unequal canonical texts would not make plain, or nothing. */
  default String explain(String expected, String actual) {
    return "";
  }

  /** Whether a final newline and a byte-order mark count, so an expectation must keep them. */
  default boolean countsEveryByte() {
    return false;
  }

  /** Whether two expected texts differ only in what does not count. Null is no text. */
  default boolean isSame(@Nullable String one, @Nullable String other) {
    return (one == null || other == null || countsEveryByte())
        ? Objects.equals(one, other)
        : Texts.normalise(one).equals(Texts.normalise(other));
  }

  /** Whether bytes that are not UTF-8 are dropped from the actual text. */
  default boolean dropsInvalidBytes() {
    return false;
  }

  /** Whether it may drop a part of the expected text, which then need not have been written. */
  default boolean mayDropExpectedText() {
    return false;
  }

  /** Whether the expected text need only be a part of the actual one. */
  default boolean acceptsAPart() {
    return false;
  }
}
