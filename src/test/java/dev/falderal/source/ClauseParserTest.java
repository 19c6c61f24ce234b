package dev.falderal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Manual;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClauseParserTest {
  @Test
  void theManualListsExactlyTheClausesOfTheTable() throws IOException {
    assertThat(Manual.firstColumn("(?:Clause|After `where)"))
        .map(it -> it.replaceFirst(" (\"|N$).*", ""))
        .containsExactlyInAnyOrderElementsOf(
            ClauseParser.CLAUSES.stream().map(ClauseParser.Clause::words).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "except \"a\", true",
    "With output \"a\", true",
    "on which they agree, true",
    "and status 3, true",
    "without a doubt, false",
    "and so on, false",
    "on the other hand, false",
    "gives 3, false"
  })
  void tellsAStrayClauseFromOtherText(String text, boolean isClause) {
    assertThat(ClauseParser.resemblesClause(text)).isEqualTo(isClause);
  }
}
