package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No report outlives its round, gets lost, or is refused by the program that reads it. */
class TrustworthyReportsIT extends Workspace {
  @ParameterizedTest
  @ValueSource(
      strings = {"json", "junit", "tap", "markdown", "html", "github", "classic", "pretty"})
  void aRejectedRoundReplacesTheLastReport(String format) {
    test(document("cat", echo("a")), "--report", format + "=r").hasTotals(1, 0);
    test(document("cat", block("| a")), "--report", format + "=r").hasStatus(1);
    assertThat(read("r"))
        .contains("t.md:5")
        .contains(format.equals("json") ? "rejected" : "No test was run");
  }

  @Test
  void soDoARejectedMergeAndAnUnknownImplementation() {
    test(document("cat", echo("a")), "--report", "tap=r", "--implementation", "x").hasStatus(2);
    assertThat(read("r")).contains("Bail out!", "no implementation named");
    write("a.json", "{");
    falderal("--merge", "--report", "tap=r", "--report", "json=a.json", "a.json").hasStatus(1);
    assertThat(read("r")).contains("Bail out!", "cut short");
    assertThat(read("a.json")).isEqualTo("{");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout", "/dev/stderr", "/proc/self/fd/1", "link", "log"})
  void aReportToOurOwnStreamKeepsWhatIsAroundIt(String path) {
    write("t.md", document("cat", echo("a")));
    shell(
        "ln -s /dev/stdout link; (echo before; falderal --report tap="
            + path
            + " t.md; echo after) > log 2>&1");
    assertThat(read("log"))
        .containsSubsequence("before\n", "\nok 1", "Total test runs: 1", "after\n");
  }

  @Test
  void theFirstTryOfARepeatedRunIsShownAndStored() {
    write("once", "mkdir seen 2>&- && echo first-outcome || cat");
    test(document("sh once", echo("a"), echo("b")), "-j2", "--report", "json=r.json")
        .hasTotals(2, 0)
        .tells("first-outcome");
    falderal("--merge", "--format", "json", "r.json").prints("\"firstTry\"", "first-outcome");
  }

  @Test
  void testsWithNoImplementationAreListed() {
    test(testsFor("F") + echo("a"), "--cavalier", "--list").hasStatus(0).prints("t.md:3");
    falderal("--cavalier", "--dump", "t.md:3").hasStatus(0).prints("  F\n", "| a");
  }

  @Test
  void anAnnotationNamesItsPlaceInTheWorkspace() {
    environment.put("GITHUB_WORKSPACE", folder.getParent().toString());
    test(document("rev", echo("ab")), "--format", "github")
        .prints("file=work/t.md,line=5", "::t.md:5 on t%0A");
  }

  @Test
  void aJobSummaryFitsInAMebibyte() {
    String sections =
        IntStream.range(0, 900)
            .mapToObj(i -> "# " + i + "語".repeat(600) + "\n\n" + block("| " + i, "= x"))
            .collect(Collectors.joining());
    String summary =
        test(document("cat", sections), "--format", "markdown")
            .prints("more sections", "more failures", "0/900")
            .out();
    assertThat(summary.getBytes(UTF_8).length).isLessThan(1 << 20);
  }

  @Test
  void junitNamesAreDistinct() {
    String xml =
        test(document("cat", "# A\n\n", echo("a"), echo("a"), echo("a #2")), "--format", "junit")
            .out();
    assertThat(
            Pattern.compile("testcase [^>]* name=\"[^\"]*\"")
                .matcher(xml)
                .results()
                .map(it -> it.group()))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void aJunitFileFitsGitlabsLimit() throws IOException {
    test(
            document("yes '<<<<<<<<<' | head -n 6000", echoes(150)),
            "--report",
            "junit=r.xml",
            "--format",
            "github")
        .hasStatus(1);
    assertThat(Files.size(folder.resolve("r.xml"))).isLessThan(30_000_000);
    assertThat(read("r.xml").split("</failure>", -1)).hasSize(151);
  }

  @Test
  void aDiffSpellsOutWhatLooksAlike() {
    test(
            document(
                "sh",
                block("| printf 'cafe\\314\\201'", "= café"),
                block("| printf 'caf\\351'", "= café"),
                block("| printf 'c\\320\\260t'", "= cat")),
            "--format",
            "pretty")
        .prints("+cafe\\u{0301}", "-caf\\u{00e9}", "+caf\\xe9", "+c\\u{0430}t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    # the gate       | the test
    kill -TERM $PPID; sleep 9 | true
    true             | kill -KILL $(cat pid); sleep 1
    true             | head -c 15000000 /dev/zero
    """)
  void aRoundThatIsCutShortLeavesNoGreenReport(String gate, String body) {
    test(document("true", block("| x", "= ")), "--report", "junit=r.xml").hasStatus(0);
    write("t.md", Documents.gated("sh", gate) + Documents.testsFor("F") + block("| " + body, "= "));
    environment.put("FALDERAL_JAVA_OPTS", "-Xmx32m");

    assertThat(shell("echo $$ > pid; exec falderal --report junit=r.xml t.md").status())
        .isNotZero();
    assertThat(read("r.xml")).contains("not all tests were run");
  }

  @Test
  void aReportThatIsRefusedDoesNotLeaveTheOthersGreen() {
    test(document("cat", echo("a")), "--report", "junit=r.xml").hasStatus(0);
    falderal("--report", "junit=r.xml", "--report", "tap=t.md", "t.md").hasStatus(2);
    assertThat(read("r.xml")).contains("No test was run");
  }
}
