package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateIT extends Workspace {
  @Test
  void keepsLinksPermissionsAndBytesItCannotDecode() throws IOException {
    String text =
        document(
            "sh",
            "Café  \n\n",
            block("echo a; echo b >&2; false", "==> old"),
            block("| echo c", "= c"));
    Path real = write("real/t.md", text.getBytes(ISO_8859_1));
    shell("chmod 640 real/t.md; ln -s real/t.md t.md; falderal --update t.md")
        .hasTotals(2, 0)
        .prints("t.md:7: updated (was an OUTPUT, is now an ERROR)");
    assertThat(Files.readString(real, ISO_8859_1))
        .isEqualTo(text.replace("==> old", "??> b\n    ==> a"));
    assertThat(folder.resolve("t.md")).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
    assertThat(shell("ls -A real").out()).isEqualTo("t.md\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sleep 99         | = x     | timed out
      echo '{{a}}'     | = x     | would not read back
      basename $0      | = x     | temporary file
      """)
  void leavesATestAloneAndSaysWhy(String body, String expectation, String reason) {
    String text =
        document(
            "sh %(test-body-file)",
            block("-> Expectations contain patterns"),
            block("| " + body, expectation),
            block("| echo new", "= old"));
    test(text, "--update", "--timeout=1")
        .hasTotals(2, 1)
        .tells("t.md:7: error: not updated", reason);
    assertThat(read("t.md")).isEqualTo(text.replace("= old", "= new"));
  }

  @Test
  void showsWhereEachChangeIs() {
    String same = "x".repeat(60);
    test(
            document(
                "sh",
                block("| echo o; echo e >&2", "= o", "? y"),
                block("| echo 4; echo 3", "= 4 3"),
                block("| echo " + same + "b", "= " + same + "a"),
                block("| exit 3", "= 1")),
            "--update")
        .hasTotals(4, 0)
        .prints("updated: error \"y\" -> \"e\"", "\"4 3\" -> \"4\\n3\"", "xa\" -> \"...x", "xb\"")
        .tells("any error meets");
  }

  @Test
  void leavesATestWhoseInputWasLost() {
    test(document("cat", block("| a", "+ b", "= b")), "--update")
        .hasTotals(1, 1)
        .tells("not updated: on t, the input");
  }

  @Test
  void leavesACharsetThatCannotBeWritten() {
    test(block("-> encoding: ISO-2022-CN") + document("rev", echo("ab")), "--update")
        .hasTotals(1, 1)
        .tells("would not read back");
  }

  @Test
  void needsTheImplementationsToAgree() {
    String text = implementedBy("rev") + document("cat", block("| ab", "= x"), echo("cd"));
    assertThat(test(text, "--update").hasStatus(1).err().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("disagree"));
    assertThat(read("t.md")).isEqualTo(text);
    falderal("--update", "--implementation", "t-2", "t.md").hasTotals(2, 0);
  }

  @Test
  void refusesAFileThatChangedMeanwhile() {
    String text = document("echo edit >> t.md", echo("a"));
    test(text, "--update").hasTotals(1, 1).tells("changed while");
    assertThat(read("t.md")).isEqualTo(text + "edit\n");
  }

  @Test
  void refusesAnImplementationThatLooksBroken() {
    String text = document("cat moved", echo("a"), echo("b"), block("| c", "? "));
    test(text, "--update").hasTotals(3, 2).tells("looks broken", "moved");
    assertThat(read("t.md")).isEqualTo(text);
  }

  @Test
  void namesLinesAsTheyAreAfterwards() {
    test(
            document(
                "sh",
                block("| seq 5", "= x"),
                block("| kill -SEGV $$", "= y"),
                block("| exit 127", "? ")),
            "--update")
        .tells("t.md:12: error: not updated", "t.md:15: warning");
  }

  @Test
  void rewritesAFileThatIsNamedTwiceOnce() {
    write("t.md", document("cat", block("| a", "= x")));
    shell("ln -s t.md u.md; falderal --update t.md \"$PWD/t.md\" u.md").hasTotals(1, 0).isSilent();
    falderal("t.md", "./t.md").hasTotals(4, 0);
  }
}
