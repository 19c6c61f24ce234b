package dev.falderal.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.io.CallersFolder;
import dev.falderal.model.Expectation;
import dev.falderal.model.Location;
import dev.falderal.testing.Runs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeSummaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # succeeded, output, error | and now | summary
      true  | a |   | true  | b |   | : "a" -> "b"
      true  | a | e | true  | a |   | : error "e" -> (none)
      true  | a |   | true  | a | e | : error (none) -> "e"
      true  | a |   | false | a | e | is now an ERROR): error (none) -> "e"
      false | a | e | true  | b |   | (was an ERROR, is now an OUTPUT): output "a" -> "b", error "e" -> (none)
      """)
  void namesWhatChanged(
      boolean succeeded,
      String output,
      String error,
      boolean succeeds,
      String newOutput,
      String newError,
      String summary) {
    assertThat(
            new ChangeSummary(
                    Runs.of("", "").test(),
                    new Location("a", 1),
                    "",
                    Expectation.of(
                        succeeded, output, error, null, false, TextComparison.DEFAULT_RULES),
                    Expectation.of(
                        succeeds, newOutput, newError, null, false, TextComparison.DEFAULT_RULES),
                    List.of())
                .done(CallersFolder.SAME))
        .endsWith(summary);
  }
}
