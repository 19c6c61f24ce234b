package dev.falderal.store;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Documents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownFailuresRatchetTest {
  private static final String KNOWN = "--known-failures ~/k.txt ";

  private InProcess command;

  /** Of the listed tests, `two` now passes, `three` still fails and `gone` is gone. `one` broke. */
  @BeforeEach
  void mendOneAndBreakOne(@TempDir Path folder) throws IOException {
    command = new InProcess(folder);
    command.write(
        "t.md", document("grep -x one", echo("one"), echo("two"), echo("three"), echo("gone")));
    command.run(KNOWN + "--update-known-failures ~/t.md").tells("k.txt: note: added 3 runs:");
    command.write("t.md", document("grep -x two", echo("one"), echo("two"), echo("three")));
  }

  @Test
  void anUpdateListsWhatItAddedAndDropped() {
    assertThat(command.run(KNOWN + "--update-known-failures ~/t.md").hasTotals(3, 0).err())
        .isEqualTo(
            """
            k.txt: note: added 1 run:
              t.md:5 on t: one
            k.txt: note: dropped 2 runs:
              t.md:8 on t: two
              t.md on t: gone (no longer there)
            """);
    command.run(KNOWN + "--update-known-failures ~/t.md").hasTotals(3, 0).isSilent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/t.md", "-j2 ~/t.md", "--merge ~/r.json"})
  void pruningRemovesOnlyTheLinesOfPasses(String arguments) throws IOException {
    command.run("--report json=~/r.json ~/t.md");
    List<String> lines = command.read("k.txt").lines().toList();
    String top = lines.get(0) + "\r\n# top\r\n\r\n";
    String rest = "\r\n  " + lines.get(2) + "\r\n# gone\r\n" + lines.get(1) + "\r\n# end";
    command.write("k.txt", top + "# two\r\n" + lines.get(3) + "\r\n" + rest);

    command.run(KNOWN + "--prune-known-failures " + arguments).hasTotals(3, 1).tells("t.md:8 on t");
    assertThat(command.read("k.txt")).isEqualTo(top + rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/t.md:11", "--skip two ~/t.md"})
  void pruningKeepsWhatWasNotRun(String arguments) throws IOException {
    String before = command.read("k.txt");
    command.run(KNOWN + "--prune-known-failures " + arguments).isSilent();
    assertThat(command.read("k.txt")).isEqualTo(before);
  }

  @Test
  void pruningMakesNoFile() throws IOException {
    command.run("--known-failures ~/no.txt --prune-known-failures ~/t.md").hasStatus(1);
    assertThat(command.read("no.txt")).isNull();
  }

  @Test
  void aKnownFailureShowsItsDifferenceOnlyIfItIsNamed() {
    String pretty = KNOWN + "--format pretty ";
    command.run(pretty + "~/t.md:12").hasStatus(0).prints("○ t.md:11 on t, known to fail", "three");
    assertThat(command.run(pretty + "~/t.md").out()).doesNotContain("t.md:11");
    assertThat(command.run(KNOWN + "~/t.md:12").out()).doesNotContain("FAILED");
  }

  @Test
  void theTableOfSectionsCountsKnownFailures() throws IOException {
    command.write(
        "t.md",
        document("sed s/.*/1/", "# A\n\n", Documents.echoes(6), "# B\n\n", echo("b").repeat(6)));
    command
        .run(KNOWN + "--update-known-failures --format pretty ~/t.md")
        .hasStatus(0)
        .prints("Sections where t fails", "○  0/6  B");
  }
}
