package dev.falderal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
  @ParameterizedTest
  @CsvSource({"139, 11", "-11, 11", "134, 6", "11,", "-1,", "129,", "130, 2", "141, 13", "255,"})
  void someStatusesStandForACrash(int status, Integer signal) {
    Outcome outcome = Outcome.exited(status, CapturedOutput.of(""), CapturedOutput.of(""));
    assertThat(outcome.signal().orElse(null)).isEqualTo(signal);
  }
}
