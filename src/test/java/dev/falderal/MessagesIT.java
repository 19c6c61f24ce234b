package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;

/** A message names the real cause, once. */
class MessagesIT extends Workspace {
  @Test
  void aFileNameThatIsNotUtf8() {
    write("t.md", document("cat", echo("a")));
    shell("mkdir d; cp t.md \"$(printf 'd/caf\\351.md')\"; falderal d; s=$?; rm -r d; exit $s")
        .hasStatus(1)
        .tells("name is not valid UTF-8");
  }

  @Test
  void filesInALegacyEncoding() {
    write("t.md", document("cat", echo("a"), block("true")));
    write("old", "{\"a\": \"café\"}".getBytes(ISO_8859_1));
    falderal("--merge", "old").hasStatus(1).tells("not valid UTF-8");
    falderal("--known-failures", "old", "t.md").hasStatus(1).tells("line 1 is not valid UTF-8");
    falderal("--scenarios", "sh", "--prelude", "old", "t.md").hasStatus(1).tells("not valid UTF-8");
  }

  @Test
  void anEditedFirstLineOfKnownFailures() {
    write("k", "# falderal known failures, format 1 (do not edit)\n");
    test(document("cat", echo("a")), "--known-failures", "k")
        .hasStatus(1)
        .tells("k:1", "must be exactly");
  }

  @Test
  void aHostWithAnUnderscore() {
    falderal("--notify", "http://a_b.invalid/x", "t.md").hasStatus(2).tells("underscore");
  }

  @Test
  void onlyImplementedNamesAreSuggested() {
    assertThat(
            test(testsFor("Run 1") + echo("a") + testsFor("Run 2") + echo("b"))
                .tells("-k 'Run 1'")
                .err())
        .doesNotContain("did you mean");
  }

  @Test
  void oneCauseIsAFewWarningsAndACount() {
    assertThat(
            test(document("exit 127", block("| a", "? ").repeat(20)))
                .hasTotals(20, 0)
                .tells("17 more places")
                .err())
        .hasLineCount(4);
    assertThat(falderal("-v", "t.md").err()).hasLineCount(20);
  }

  @Test
  void syntaxFromBeforeVersionNineDrawsAHint() {
    test(document("cat %(test)", echo("a"))).tells("the nearest is %(test-body-file)");
    test(document("cat %test > %output", echo("a"))).tells("before Falderal 0.9", "%(output-file)");
    test(document("cat", pragma("Tests for shell command \"rev\""), echo("a")))
        .tells("before Falderal 0.9", "are run against \"F\"");
    test(document(
            "cat", pragma("Functionality \"F\" is implemented by Haskell function M:f"), echo("a")))
        .tells("before Falderal 0.9");
  }
}
