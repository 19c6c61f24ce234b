package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An implementation that misbehaves costs one test. */
class FaultsIT extends Workspace {
  private static final String SH = "sh %(test-body-file)";
  private static final String FINE = block("| echo a", "= a");

  @Test
  void aTimeoutEndsOrphansAndStoppedProcesses() {
    String stubborn =
        block(
            "| trap '' TERM; echo so far; (sleep 99 >/dev/null 2>&1 & echo $! > orphan)",
            "| sleep 99 & echo $! > stopped; kill -STOP $!; echo $$ > shell; while :; do sleep 1; done",
            "? ");
    test(document(SH, stubborn, FINE), "--timeout", "1")
        .hasTotals(2, 1)
        .prints("timed out after 1 s", "so far");
    List.of("orphan", "stopped", "shell").forEach(this::assertDead);
  }

  @Test
  void aPragmaSetsTheTimeoutForTheRestOfItsFile() {
    String slow = block("| sleep 0.5; echo a", "= a");
    write("u.md", testsFor("F") + slow);
    write("t.md", document(SH, slow, block("-> Tests time out after 0.1 seconds"), slow));
    falderal("t.md", "u.md").hasTotals(3, 1).prints("t.md, line 10");
  }

  @Test
  void aGateObeysTheTimeout() {
    test(document("cat", echo("ab"))
            + pragma("Tests time out after 1 second")
            + gated("rev", "sleep 999"))
        .hasTotals(1, 0)
        .tells("timed out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "yes >&2", "yes > %(output-file)", "seq 400000; exit 1"})
  void aFloodFailsWhateverWasExpected(String command) {
    Exit exit =
        test(document(command, block("| x", "? ")), "--max-output", "1M")
            .hasTotals(1, 1)
            .prints("--max-output");
    assertThat(exit.out()).hasSizeLessThan(20_000);
  }

  @Test
  void aLongTextIsAbridged() {
    assertThat(test(document("seq 500000", echo("a"))).hasTotals(1, 1).prints("abridged").out())
        .hasSizeLessThan(100_000);
  }

  @Test
  void aCommandThatCannotStartMeetsNoExpectation() {
    test(document("echo %(test-body-text)", block("| " + "x".repeat(3_000_000), "? "), echo("a")))
        .hasTotals(2, 1)
        .prints("could not be run");
  }

  @Test
  void pipesNeverHoldARun() {
    String big = "x".repeat(1_000_000);
    test(document("seq 200000 >&2; cat", echo(big))).hasTotals(1, 0);
    test(document("exec 3<&0; sleep 999 <&3 & echo $! > pid; echo a", block("| " + big, "= a")))
        .hasTotals(1, 0);
    shell("kill $(cat pid)").hasStatus(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-such-program         | '? '  | command not found
      echo b >&2; kill -11 $$ | ? b   | signal 11
      printf "a\\377b"        | = ab  | not valid UTF-8
      """)
  void aDoubtfulPassDrawsAWarning(String command, String expectation, String warning) {
    test(document(command, block("| x", expectation)))
        .hasTotals(1, 0)
        .tells("t.md:5: warning", warning);
  }

  @Test
  void undeliveredInputDrawsAWarning() {
    test(document("cat", block("| a", "+ b", "= a")))
        .hasTotals(1, 0)
        .tells("input was not delivered");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalEndsTheChildrenAndReportsSoFar(String signal, int status) throws Exception {
    Assumptions.assumeTrue(
        shell("kill -" + signal + " $$").status() != 0,
        "the tests were started with this signal ignored");
    write("t.md", document(SH, FINE, block("| echo $$ > p; mv p pid; exec sleep 999", "? ")));
    Running running = start("t.md");
    Await.until("the second test", () -> exists("pid"));
    running
        .signal(signal)
        .finish()
        .hasStatus(status)
        .prints("TERMINATED PREMATURELY", "runs: 1, failures: 0");
    assertDead("pid");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aClosedOutputEndsQuietly() {
    write("t.md", document("seq 9000", Documents.echoes(20)));
    shell("falderal t.md | head -n 1").isSilent().prints("FAILED");
  }

  @Test
  void aClosedOutputStopsAVerboseRound() {
    String waitsForTheReader = "until [ -e closed ]; do sleep 0.1; done; echo >> ran; cat";
    write("t.md", document(waitsForTheReader, Documents.echoes(500)));
    shell("falderal -v t.md | { exec <&-; touch closed; }").isSilent();
    assertThat(read("ran")).hasSizeLessThan(500);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void temporaryFilesArePrivateAndRemoved() {
    String command =
        "f=%(test-body-file); ls -ld ${f%/*} | cut -c1-10; echo ${f%/*/*}; mkdir -m 0 %(temp-dir)/d";
    test(document(command, block("| x", "= drwx------", "= " + temporary))).hasTotals(1, 0);
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shell command \"%s\"",
        "shell command \"cat\" but only if shell command \"%s\" succeeds"
      })
  void timeSpentSuspendedDoesNotCount(String definition) {
    String waits = "echo $$ > p; mv p pid; until [ -e go ]; do sleep 0.1; done; sleep 0.2; cat";
    write(
        "t.md",
        pragma("Functionality \"F\" is implemented by " + definition.formatted(waits))
            + testsFor("F")
            + echo("a"));
    Running running = start("--timeout", "3", "t.md");
    Await.until("the test", () -> exists("pid"));
    shell(
        "p=\"%s $(cat pid)\"; kill -STOP $p; sleep 4; touch go; kill -CONT $p"
            .formatted(running.process().pid()));
    running.finish().hasTotals(1, 0);
  }

  @Test
  void aTimeoutKeepsTheTerminal() {
    Programs.require("script");
    write("t.md", document("true < /dev/tty && cat", echo("a")));
    shell("fa-under-pty falderal --timeout 60 t.md").hasStatus(0);
  }

  @Test
  void commandsGetTheCallersLimitOnOpenFiles() {
    write("t.md", document("ulimit -Sn", block("| x", "= 512")));
    shell("ulimit -Sn 512; falderal t.md").hasTotals(1, 0);
  }
}
