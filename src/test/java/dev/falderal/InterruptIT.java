package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptIT extends Workspace {
  private Exit interrupted(String format, String jobs, String... markers)
      throws IOException, InterruptedException {
    write(
        "t.md",
        document(
            "sh",
            block("| echo a", "= a"),
            block("| touch one; sleep 60", "= b"),
            block("| touch two; sleep 60", "= c"),
            block("| echo d", "= d")));
    Running running = start("--format", format, "-j", jobs, "t.md");
    Await.until("the tests start", () -> Stream.of(markers).allMatch(this::exists));
    return running.signal("TERM").finish().hasStatus(143);
  }

  @Test
  void itNamesExactlyTheRunsThatWereUnderWay() throws IOException, InterruptedException {
    assertThat(
            interrupted("classic", "2", "one", "two")
                .err()
                .replaceAll("\\d+\\.\\d s", "N s")
                .lines())
        .containsExactlyInAnyOrder(
            "falderal: interrupted: t.md:8 on t had been running for N s: touch one; sleep 60",
            "falderal: interrupted: t.md:11 on t had been running for N s: touch two; sleep 60");
  }

  @ParameterizedTest
  @CsvSource({
    "pretty, – t  1/4  3 not finished",
    "markdown, | t.md | – 1/4 |",
    "html, 1 of 4 passed"
  })
  void noScoreLooksComplete(String format, String score) throws IOException, InterruptedException {
    assertThat(interrupted(format, "1", "one").prints(score).out())
        .doesNotContain("1/1", "1 of 1", "100%<");
  }

  @Test
  void itNamesTheFailuresThatStillNeededASecondTry() throws IOException, InterruptedException {
    write(
        "t.md",
        document(
            "sh",
            block("| sleep 60", "= a"),
            block("| echo b", "= c"),
            block("| touch one; sleep 60", "= d")));
    Running running = start("-j2", "t.md");
    Await.until("the last test starts", () -> exists("one"));
    running
        .signal("TERM")
        .finish()
        .tells("1 run failed in parallel, and had no second try yet: t.md:8 on t");
  }

  /** The command ends sooner than the JVM passes the signal on, and its status gives no hint. */
  @ParameterizedTest
  @ValueSource(ints = {0, 70})
  void aCommandThatCatchesCtrlCGetsNoVerdict(int status) {
    String hangs = "| trap 'echo a; exit " + status + "' INT; : > one; while :; do :; done";
    write("t.md", document("exec sh", block(hangs, "= a")));

    atTerminal(
            "--known-failures known.txt --update-known-failures t.md",
            "until test -e one; do sleep 0.1; done; sleep 0.1; printf '\\003'")
        .hasStatus(130)
        .prints("0/1", "1 not finished", "t.md:5 on t had been running for");
    assertThat(exists("known.txt")).isFalse();
  }

  @Test
  void noReportReplacesADocumentWhenReadingIsCutShort() throws IOException, InterruptedException {
    String spec = Documents.testsFor("G") + Documents.echo("a");
    write("d/spec.md", spec);
    write(
        "d/list.md",
        document(
            "cat",
            Documents.pragma(
                "Tests are listed by shell command \"test -e one || { touch one; sleep 60; }\"")));
    Running running = start("--report", "markdown=d/spec.md", "d");
    Await.until("the listing starts", () -> exists("one"));
    running.signal("TERM").finish().hasStatus(143);
    falderal("--run", "cat", "--report", "markdown=d/spec.md", "d").hasStatus(2);
    assertThat(read("d/spec.md")).isEqualTo(spec);
  }
}
