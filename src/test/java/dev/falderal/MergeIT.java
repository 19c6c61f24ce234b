package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.TwoImplementations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeIT extends TwoImplementations {
  @Test
  void shardsMergeIntoEveryReportOfTheWhole() throws IOException {
    write("t.md", SPEC + Documents.echoes(13));
    for (int i = 1; i <= 3; i++) {
      matrix("--shard", i + "/3", "--report", "json=" + i + ".json").prints("runs: 10,");
    }
    for (String format : List.of("classic", "tap", "markdown", "html")) {
      assertThat(falderal("--merge", "--format", format, "3.json", "1.json", "2.json"))
          .isEqualTo(matrix("--format", format).hasStatus(1));
    }
    falderal("--merge", "1.json", "2.json", "2.json").hasStatus(1).tells("3/3");
  }

  @Test
  void jobsForEachImplementationMergeInAnyOrder() throws IOException {
    matrix("--implementation", "same", "--report", "json=z.json");
    matrix("--implementation", "reversed", "--report", "json=a.json");
    List<String> whole = verdicts(matrix("--format=json").out());
    assertThat(verdicts(falderal("--merge", "--format=json", "a.json", "z.json", "a.json").out()))
        .isEqualTo(whole);
    assertThat(verdicts(falderal("--merge", "--format=json", "z.json", "a.json").out()))
        .isEqualTo(whole);
  }

  @Test
  void aRunMadeTwiceKeepsItsWorseVerdict() {
    test(document("cat expected", echo("a")), "--report", "json=1.json").hasTotals(1, 1);
    write("expected", "a");
    falderal("--report", "json=2.json", "t.md").hasTotals(1, 0);
    falderal("--merge", "1.json", "2.json").hasTotals(1, 1);
  }

  @Test
  void shardsOfDifferentCommandsAreNotOneRound() {
    falderal("--shard=1/2", "--report=json=1.json", "same.md", "t.md").hasStatus(0);
    write("same.md", Documents.implementedBy("cat -"));
    falderal("--shard=2/2", "--report=json=2.json", "same.md", "t.md").hasStatus(0);
    falderal("--merge", "1.json", "2.json").hasStatus(1).tells("missing shard");
  }

  @Test
  void aRejectedJobReplacesItsOlderResults() {
    test(document("cat", echo("a")), "--report=json=1.json").hasStatus(0);
    test(document("cat", Documents.block("| a")), "--report=json=1.json").hasStatus(1);
    assertThat(read("1.json")).contains("\"verdict\": \"error\"");
    falderal("--merge", "1.json").hasStatus(1).tells("before its first test");
  }

  @Test
  void aWarningFailsAStrictMerge() {
    test(document("cat", echo("a"), "  | b\n  = c\n"), "--report=json=1.json").hasStatus(0);
    falderal("--merge", "1.json").hasStatus(0).tells("gave warnings");
    falderal("--merge", "--strict", "1.json").hasStatus(1);
  }

  @Test
  void aLeadingDotNamesTheSameDocument() {
    falderal("--report=json=1.json", "same.md", "t.md");
    falderal("--report=json=2.json", "reversed.md", "./t.md");
    assertThat(falderal("--merge", "--format=markdown", "1.json", "2.json").out())
        .containsOnlyOnce("Palindromes |");
  }

  @Test
  void resultsOfDifferentDocumentsDoNotMix() {
    matrix("--implementation", "same", "--report", "json=1.json");
    write("t.md", SPEC.replace("ab\n", "cc\n"));
    matrix("--implementation", "reversed", "--report", "json=2.json");
    falderal("--merge", "1.json", "2.json").hasStatus(1).tells("another version of t.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      head -n 30                         | cut short
      head -c 0                          | cut short
      sed 's/"format": 1/"format": 2/'   | format 2
      sed 's/"line": 7/"line": "seven"/' | should be a whole number
      sed 's/"runs": 2/"runs": 3/'       | does not fit
      echo []                            | should be an object
      """)
  void aDamagedFileIsNeverAGreenRound(String damage, String message) {
    matrix("--implementation", "same", "--report", "json=good.json").hasStatus(0);
    assertThat(
            shell(damage + " < good.json > bad.json; falderal --merge good.json bad.json")
                .hasStatus(1)
                .tells("bad.json", message)
                .out())
        .isEmpty();
  }

  @Test
  void filesInFormatOneStillOpen() throws IOException {
    for (String name : List.of("results.json", "known-failures.txt")) {
      write(name, Files.readAllBytes(Path.of("tests/format-1", name)));
    }
    assertThat(falderal("--merge", "results.json")).isEqualTo(matrix());
    matrix("--known-failures", "known-failures.txt").hasTotals(4, 0);
  }
}
