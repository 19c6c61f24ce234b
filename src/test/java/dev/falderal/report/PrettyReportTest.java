package dev.falderal.report;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.io.CallersFolder;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrettyReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"20, '', 20, 0", "21, '', 20, 1", "30, '', 20, 10", "30, -v, 30, 0"})
  void showsTheFirstFailuresInFullAndTheRestOnALineEach(
      int tests, String option, int inFull, int onOneLine) throws IOException {
    Exit exit =
        new InProcess(folder)
            .write("t.md", document("echo wrong", echoes(tests)))
            .run("--format pretty ~/t.md " + option)
            .hasTotals(tests, tests);
    assertThat(exit.reruns()).hasSize(inFull);
    assertThat(exit.out().lines().filter(it -> it.startsWith("✗ t.md:")))
        .hasSize(inFull + onOneLine)
        .doesNotHaveDuplicates();
    assertThat(exit.out().contains("More failures (" + onOneLine + "); -v shows"))
        .isEqualTo(onOneLine > 0);
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "-v, 5"})
  void failuresWithOneErrorShareAnEntryUnlessAllAreAskedFor(String option, int entries)
      throws IOException {
    Exit exit =
        new InProcess(folder)
            .write("t.md", document("echo broken >&2; false", echoes(5)))
            .run("--format pretty ~/t.md " + option);
    assertThat(exit.reruns()).hasSize(entries);
  }

  @Test
  void saysWhichTestsNewlyPassAndWhichNewlyFail() throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("t.md", document("sh ~/it.sh", echo("a"), echo("b"), echo("c"), echo("d")));
    command
        .write("it.sh", "tr ab xx")
        .run("--known-failures ~/known --update-known-failures ~/t.md");
    String report =
        command
            .write("it.sh", "tr bc xx")
            .run("--format pretty --known-failures ~/known ~/t.md")
            .hasTotals(4, 2)
            .out();
    assertThat(report)
        .containsPattern("Newly failing \\(1\\):\n✗ t.md:11 on t: wrong output.*\n\n")
        .containsPattern("Newly passing \\(1\\).*--prune-known-failures.*\n! t.md:5 on t\n\n")
        .doesNotContain("t.md:8", "t.md:14");
  }

  @ParameterizedTest
  @CsvSource({
    "abcdef, 1234, abcdef",
    "abcdefg, 1234, abc...",
    "漢字漢字, 1234, 漢...",
    "😀😀😀😀, 123, 😀😀...",
    "abc, 123456789012, ''",
    "'', 123456789012, ''"
  })
  void cutsALineAtTheTerminalsWidth(String text, String before, String fitted) {
    assertThat(
            new TerminalStyle(
                    false, 10, false, RerunCommands.NONE, test -> false, CallersFolder.SAME)
                .fit(text, before))
        .isEqualTo(fitted);
  }

  @Test
  void aFailureOnOneLineKeepsItsReasonAfterALongPath(@TempDir Path root) throws IOException {
    String name = "long".repeat(25) + ".md";
    new InProcess(root)
        .write(name, pragma("Implementation \"it\"") + document("echo wrong", Documents.echoes(21)))
        .run("--format pretty ~/" + name)
        .prints(name + ":67 on it: wrong output\n");
  }
}
