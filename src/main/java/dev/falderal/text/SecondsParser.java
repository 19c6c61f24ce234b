package dev.falderal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/** Reads a time limit as users write it. */
public final class SecondsParser {
  private SecondsParser() {}

  /** The duration, if the text is a positive decimal number of seconds. */
  public static Optional<Duration> parse(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}")) {
      return Optional.empty();
    }
    long millis = (long) Math.ceil(new BigDecimal(text).movePointRight(3).doubleValue());
    return millis == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(millis));
  }
}
