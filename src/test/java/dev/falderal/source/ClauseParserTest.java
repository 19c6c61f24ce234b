package dev.falderal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.glob.Glob;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestSettings;
import dev.falderal.testing.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClauseParserTest {
  @Test
  void theReferenceAndThePagesListExactlyTheClausesOfTheTable() throws IOException {
    for (List<String> listed :
        List.of(Manual.inReference("Clause "), Manual.inExplanations("(?:Clause|After `where)"))) {
      assertThat(listed)
          .map(it -> it.replaceFirst(" (\"|N$).*", ""))
          .containsExactlyInAnyOrderElementsOf(
              ClauseForm.ALL.stream().map(ClauseForm::words).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "except \"a\", true",
    "With output \"a\", true",
    "on which they agree, true",
    "and status 3, true",
    "or \"a\", true",
    "on \"a\", true",
    "or not, false",
    "without a doubt, false",
    "and so on, false",
    "on the other hand, false",
    "gives 3, false"
  })
  void tellsAStrayClauseFromOtherText(String text, boolean isClause) {
    assertThat(ClauseForm.resembles(text)).isEqualTo(isClause);
  }

  @ParameterizedTest
  @CsvSource({
    "t/*.sh, %(stem).out, t/a.out",
    "t/**/*.sh, out/%(name), out/t/u/v/a.sh",
    "*.sh, want-%(stem), want-a",
    "**/*.sh, want-%(stem), want-t/a",
    "*.sh, %(stem)%(name), aa.sh",
    "t/*.sh, %(dir)/want/%(base), t/want/a",
    "*.sh, %(dir)/%(base).%(implementation), a.x"
  })
  void theGlobOfANameMatchesTheFilesThatItStandsFor(String tests, String name, String file)
      throws InvalidSuiteException {
    List<String> lines = List.of("\"" + tests + "\" with output in \"" + name + "\"");
    List<String> globs = new ArrayList<>();
    var pragma =
        new SourcePragma(
            new Location("t.md", 1),
            lines,
            "F",
            TextComparison.DEFAULT_RULES,
            TestSettings.DEFAULT);
    new ClauseParser(
            ClauseForm.Source.FILES,
            new PragmaTokens(pragma),
            BaseFolder.CURRENT,
            globs,
            new ArrayList<>())
        .parse();
    assertThat(Glob.of(globs.get(1)).matchesFile(Path.of(file))).isTrue();
  }
}
