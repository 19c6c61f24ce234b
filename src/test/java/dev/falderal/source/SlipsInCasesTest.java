package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip in a file of cases must cost neither a test nor the user's text. A slash ends a line. */
class SlipsInCasesTest {
  private static final String SOURCE =
      pragma(
          "Tests are the cases in \"~/a.t\"",
          "where \"^#### (\\w+)$\" starts a test named \"$1\"",
          "where \"^==\\n(\\w+)\\n==$\" starts a test",
          "where \"^--- out$\" starts the output",
          "where \"^--- end$\" starts a comment",
          "where \"^--- SKIP$\" skips the test",
          "where \"% not on (.*)\" skips the test on \"$1\"",
          "where \"% status (\\d+)$\" gives status $1",
          "where \"^## status: (\\d+)\" gives status $1",
          "where \"^#\" is a comment");

  @TempDir Path folder;

  private InProcess suite(String cases) throws IOException {
    return new InProcess(folder)
        .write("t.md", document("sh", SOURCE))
        .write("a.t", cases.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "### two",
        "##### two",
        "####two",
        "#### two ",
        " #### two",
        "####\u00a0two",
        "####  two",
        "-- out",
        "--- Out",
        "###two",
        "--Out",
        "--- ent",
        "## status:3",
        "##Staus :3",
        "--- end\t",
        "% status 1 ",
        "==/two/== ",
        "==/two/===",
        "--- SKIP ",
        "--- skip",
        "1\r#### two",
        "1\uFEFF#### two"
      })
  void aLineThatIsNearlyAMarkerDrawsAWarningAndIsNeverRemoved(String line) throws IOException {
    String cases = "#### one/echo new/--- out/old/" + line + "/precious/";
    InProcess suite = suite(cases);

    suite
        .run("--update ~/t.md")
        .hasStatus(1)
        .tells("a.t:5: warning: this line nearly matches the clause at t.md:", "not updated");
    assertThat(suite.read("a.t")).isEqualTo(cases.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"# two", "#!bin", "## two", "    #### two", "- out", "---", "--- outside", "two"})
  void anOrdinaryLineDrawsNone(String line) throws IOException {
    suite("#### one/cat <<END/" + line + "/END/% status 0/").run("--strict ~/t.md").hasTotals(1, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "^# test (.*), # best effort, 0",
    "^# input$, # inputs, 0",
    "^## test (.*), ## text follows, 0",
    "^## test: (.*), ## text: follows, 1",
    "^## test: (.*), ## tset: two, 1",
    "^//@ test: (.*), //@ tesst: two, 1",
    "^## test: (.*), ##  tesst: two, 1",
    "^## input ##$, ## inputs ##, 1"
  })
  void aTypoIsSeenInAKeywordButNotInProse(String marker, String line, int status)
      throws IOException {
    String source =
        pragma(
            "Tests are the cases in \"~/a.t\" that succeed",
            "where \"^=\" starts a test",
            "where \"" + marker + "\" starts the input");
    suite("=/" + line + "/")
        .write("t.md", document("sh", source))
        .run("--strict ~/t.md")
        .hasStatus(status);
  }

  @ParameterizedTest
  @CsvSource({"^#, ### two, 1", "^#, '#### two ', 1", "^### end$, ### end, 0"})
  void aSlipIsSeenInACommentThatAGeneralClauseStarts(String comment, String line, int status)
      throws IOException {
    String source =
        pragma(
            "Tests are the cases in \"~/a.t\" that succeed",
            "where \"^#### (\\w+)$\" starts a test",
            "where \"" + comment + "\" starts a comment");
    suite("#### one/true/" + line + "/false/")
        .write("t.md", document("sh", source))
        .run("--strict ~/t.md")
        .hasStatus(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--- Out", "-- out", "==/two/===", "-- out/-- out"})
  void aLineThatTheCommandWritesIsNoSlip(String line) throws IOException {
    InProcess suite =
        suite("#### one/--- out/old/").write("t.md", document("cat ~/output", SOURCE));

    for (String last : List.of("first", "second")) {
      suite
          .write("output", line.replace('/', '\n') + "\n" + last)
          .run("--strict --update ~/t.md")
          .hasStatus(0);
      suite.run("--strict ~/t.md").hasTotals(1, 0).isSilent();
    }
  }

  @ParameterizedTest
  @CsvSource({"--list", "--skip one", "--update", "-j2"})
  void aLineThatIsNotSeenToBeWrittenDrawsAWarning(String options) throws IOException {
    String cases = "#### one/echo '-- out'/--- out/-- out/-- out/precious/";
    InProcess suite = suite(cases);

    suite.run("--strict ~/t.md " + options).hasStatus(1).tells("a.t:5: warning: this line nearly");
    assertThat(suite.read("a.t")).isEqualTo(cases.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # rule                                               | output     | status
      Outputs are compared after shell command "head -1"   | a          | 1
      Outputs are compared after shell command "sort"      | -- out/a   | 0
      Outputs are compared byte for byte apart from "-.*"  | a//        | 1
      Outputs are compared as lines in order               | a/-- outs  | 0
      In expectations, "out" stands for "[0-9]"            | a/-- 2     | 0
      """)
  void aPassShowsThatALineWasWrittenUnlessARuleCanDropIt(String rule, String output, int status)
      throws IOException {
    suite("#### one/--- out/a/-- out/")
        .write("output", output.replace('/', '\n'))
        .write("t.md", document("cat ~/output", pragma(rule), SOURCE))
        .run("--strict ~/t.md")
        .prints("failures: 0")
        .hasStatus(status);
  }

  @Test
  void aMarkerThatSwallowsLinesWithOtherEndsDrawsAWarning() throws IOException {
    String source =
        pragma("Tests are the cases in \"~/a.t\" that succeed", "where \"^#### .*\" starts a test");
    suite("#### one/true/#### two\rfalse\r#### three\rfalse\r")
        .write("t.md", document("sh", source))
        .run("~/t.md")
        .tells("a.t:3: warning: what follows the lone CR");
  }

  @Test
  void whatFollowsADividerInsideABodyIsNeverRemoved() throws IOException {
    suite("#### one/echo a/--- out/echo precious/--- out/a/")
        .run("--update ~/t.md")
        .hasTotals(1, 1)
        .tells("line 5 starts its output a second time");
  }

  @ParameterizedTest
  @CsvSource({
    "'exit 9 % status 0', 1",
    "'} % status 0', 1",
    "'exit 9 % not on old/% status 0', 1",
    "'  ; % status 0', 0",
    "'--- end/prose % status 0', 0"
  })
  void codeThatAClauseTakesOutOfABodyDrawsAWarning(String lines, int status) throws IOException {
    suite("#### one/" + lines + "/")
        .run("--strict ~/t.md")
        .hasStatus(status)
        .tells(status == 0 ? "" : "a.t:2: warning: the clause at t.md:1");
  }
}
