package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelIT extends Workspace {
  private static final String MEET =
      "touch $1; until [ -e a ] && [ -e b ]; do sleep 0.02; done; echo $1\n";
  private static final String CLOBBER = "cat > scratch; sleep 0.05; cat scratch";

  @Test
  void jobsOverlap() {
    write("meet", MEET);
    test(document("sh meet %(test-body-text)", echo("a"), echo("b")), "-j2")
        .hasTotals(2, 0)
        .isSilent();
  }

  @Test
  void theReportIsThatOfASerialRound() {
    String tests =
        IntStream.range(0, 8)
            .mapToObj(i -> block("| sleep 0.0" + (9 - i) + "; echo " + i + " $0", "= 4"))
            .collect(Collectors.joining());
    Exit serial = test(document("sh", tests), "-v").hasTotals(8, 8);
    assertThat(falderal("-v", "-j", "auto", "t.md")).isEqualTo(serial);
    assertThat(falderal("-v", "-j", "5", "t.md")).isEqualTo(serial);
  }

  @Test
  void aTemporaryPathInAnErrorIsNoSignOfSharedState() {
    test(document("echo %(test-body-file)", Documents.echoes(4)), "-j4").hasTotals(4, 4).isSilent();
  }

  @Test
  void aSecondTryHasNewTemporaryNames() {
    write("impl", "mkdir $1.d && basename $1 | grep -qx '[a-z_0-9]*' && cat $1");
    test(document("sh impl %(test-body-file)", block("| a", "= b"), Documents.echoes(3)), "-j2")
        .hasTotals(4, 1)
        .isSilent();
  }

  @Test
  void aVisibleFixedPathRunsAlone() {
    Exit exit =
        test(document(CLOBBER, Documents.echoes(8)), "-j4")
            .hasTotals(8, 0)
            .tells("note: t runs alone", "scratch", "%(temp-dir)");
    assertThat(exit.err()).hasLineCount(1);
  }

  @Test
  void aHiddenOneIsFoundOutAndItsPassesAreDiscarded() {
    // In company it prints "crowd", which one test expects and the others do not.
    write(
        "impl",
        "mkdir in.$$; sleep 0.3; [ $(ls -d in.* | wc -l) = 1 ] && cat || echo crowd; sleep 0.1; rmdir in.$$");
    String text = document("sh impl", block("| a", "= crowd"), echo("b"), echo("c"));
    test(text, "-j3").hasTotals(3, 1).prints("line 5").tells("t.md:8: warning");
  }

  @Test
  void aPragmaOverrulesTheGuess() {
    write("impl", CLOBBER);
    test(
            block("-> Implementation \"x\" runs alone") + document("sh impl", Documents.echoes(8)),
            "-j4")
        .hasTotals(8, 0)
        .isSilent();

    write("meet", MEET);
    String trusted =
        block("-> Implementation \"x\" runs in parallel")
            + document("echo >> log; sh meet %(test-body-text)", echo("a"), block("| b", "= c"));
    test(trusted, "-j2").hasTotals(2, 1).isSilent();
    assertThat(read("log")).hasLineCount(2);
  }

  @Test
  void aLaterFunctionalityWaitsForWhatRunsAlone() {
    String text =
        document("sleep 0.2; tee made", echo("a"))
            + implementedBy("G", "test -e made")
            + testsFor("G")
            + block("| x", "? ")
            + block("| y", "? ");
    test(implementedBy("cat") + text, "-j4").hasTotals(4, 2);
  }

  @Test
  void failingFastDoesNotWaitForLaterRuns() {
    String text =
        document(
            "sh",
            block("| sleep 0.3; echo a", "= a"),
            block("| echo b", "= c"),
            block("| sleep 999", "= "));
    Exit serial = test(text, "--fail-fast").hasTotals(2, 1).prints("PREMATURELY");
    assertThat(falderal("--fail-fast", "-j3", "t.md")).isEqualTo(serial);
  }

  @Test
  void fewerJobsAreRunIfTheirPipesWouldNotFit() {
    write("t.md", document("sleep 0.1; cat", Documents.echoes(30)));
    shell("ulimit -n 64; falderal -j 30 --independent t.md").hasTotals(30, 0).tells("open files");
  }
}
