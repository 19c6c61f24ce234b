package dev.falderal;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.implementedBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.TwoImplementations;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KnownFailuresIT extends TwoImplementations {
  @BeforeEach
  void listTheFailure() {
    environment.put("FALDERAL_OPTS", "--known-failures known.txt");
    matrix().hasStatus(1).tells("--update-known-failures makes it");
    matrix("--update-known-failures").hasTotals(4, 0);
  }

  @Test
  void aListedFailureSurvivesEditsAndANewOneFails() {
    assertThat(read("known.txt"))
        .matches(
            "# falderal known failures, format 1\nreversed t.md \\w{16} # Words > Others > ab\n");
    write("t.md", "New prose.\n\n" + SPEC);
    matrix().hasTotals(4, 0);
    write("t.md", SPEC + echo("cd"));
    matrix().hasTotals(6, 1);
  }

  @Test
  void anUnexpectedPassFailsUntilTheListIsUpdated() {
    write("reversed.md", implementedBy("cat"));
    matrix().hasTotals(4, 1).prints("unexpected pass", "--update-known-failures");
    matrix("--update-known-failures").hasTotals(4, 0);
    assertThat(read("known.txt")).hasLineCount(1);
  }

  @Test
  void anUpdateKeepsCommentsAndWhatItDidNotCover() {
    String commented =
        "\uFEFF"
            + read("known.txt")
                .replace("\nreversed", "\n# needs a new parser\nreversed")
                .replace("\n", "\r\n");
    write("known.txt", commented);
    for (String narrowing : List.of("--implementation=same", "--shard=1/9", "-v")) {
      matrix("--update-known-failures", narrowing).hasStatus(0);
      assertThat(read("known.txt")).isEqualTo(commented);
    }
    write("reversed.md", gated("rev", "false"));
    matrix("--update-known-failures").hasStatus(0);
    assertThat(read("known.txt")).isEqualTo(commented);
  }

  @Test
  void aCommentAtTheTopOutlivesTheFirstEntry() {
    String top = "# falderal known failures, format 1\n# Ask before adding.\n\n";
    write("known.txt", top + read("known.txt").split("\n", 2)[1]);
    write("reversed.md", implementedBy("cat"));
    matrix("--update-known-failures").hasStatus(0);
    assertThat(read("known.txt")).isEqualTo(top);
  }

  @Test
  void shardsMayUpdateItAtOnce() {
    write("all.md", Documents.document("sleep 1", Documents.echoes(4)));
    shell(
            "rm known.txt; for i in 1 2 3 4; do falderal -q --update-known-failures --shard $i/4 all.md & done; wait")
        .isSilent();
    assertThat(read("known.txt")).hasLineCount(5);
  }

  @Test
  void aReportDoesNotReplaceIt() {
    matrix("--report", "json=./known.txt").hasStatus(2).tells("would replace", "FALDERAL_OPTS");
  }

  @Test
  void anUpdateDropsATestThatIsGone() {
    write("t.md", SPEC.replace("ab\n", "cc\n"));
    matrix("--update-known-failures").hasStatus(0);
    assertThat(read("known.txt")).hasLineCount(1);
  }

  @Test
  void aFileThatIsNotUnderstoodIsLeftAlone() {
    for (String text :
        List.of(
            read("known.txt") + "<<<<<<< HEAD\n",
            "# falderal known failures, format 2\n",
            "My notes\n")) {
      write("known.txt", text);
      matrix("--update-known-failures").hasStatus(1).tells("known.txt:");
      assertThat(read("known.txt")).isEqualTo(text);
    }
  }
}
