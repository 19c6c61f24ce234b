package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.namedShell;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileSourceTest {
  private static final String SOURCE =
      pragma(
          "Tests are the cases in \"~/*.t\"",
          "where \"^> (.*)\" starts a test named \"$1\"",
          "where \"^==\\n(.*)\\n==$\" starts a test named \"$1\"",
          "where \"^## body$\" starts the body",
          "where \"^## input$\" starts the input",
          "where \"^## output$\" starts the output",
          "where \"^## error$\" starts the error",
          "where \"^## (\\S+) output$\" starts the output on \"$1\"",
          "where \"^## prints (.*)\" gives output \"$1\"",
          "where \"^## args (.*)\" gives arguments \"$1\"",
          "where \"^## status (.*)\" gives status $1",
          "where \"^## skip\" skips the test",
          "where \"^## end$\" starts a comment",
          "where \"^#\" is a comment");

  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) throws IOException {
    suite =
        new InProcess(folder)
            .write("t.md", namedShell("x") + testsFor("F") + SOURCE)
            .write("y.md", namedShell("y"));
  }

  /** A slash ends a line. */
  private Exit run(String cases, String arguments) throws IOException {
    return suite.write("a.t", cases.replace('/', '\n')).run(arguments + " ~/t.md");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "--list, 1",
    "--update, 1",
    "--filter ^B$, 1",
    "--filter ^A$, 0",
    "--list --filter ^A$, 0"
  })
  void aCaseWithNoExpectationStopsOnlyARoundThatSelectsIt(String arguments, int status)
      throws IOException {
    run("> A/true/## status 0/> B/true", arguments).hasStatus(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      prose/> A/cat/# dropped/## input/hi/## output/hi/## end/prose | 1 | 0
      > A/echo a/## output/a/## body/echo b/## output/b             | 1 | 0
      > A/echo a/## output/b/> B/echo b/## output/b              | 2 | 1
      > A/echo unchecked; exit 3/## status 3                        | 1 | 0
      > A/echo a; exit 3/## output/a                                | 1 | 1
      > A/echo a/## output                                          | 1 | 1
      > A/echo an e >&2; exit 1/## error/e                          | 1 | 0
      > A/echo e >&2/## error/e/## status 0                         | 1 | 0
      > A/echo e >&2; exit 1/## error                               | 1 | 1
      > A/echo $1/## args 'a b' c/## prints a b                     | 1 | 0
      > A/echo $N/## output/y/## x output/x                         | 1 | 0
      > A/## skip/> B/## status 0                                | 1 | 0
      ==/A/==//echo 1//## output//1//==/B/==/echo ==/## output/==      | 2 | 0
      """)
  void readsTheParts(String cases, int runs, int failures) throws IOException {
    run(cases, "--strict").hasTotals(runs, failures);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      > A/## status 0/> B/true/## outptu/a | a.t:3: error: this test has no expectation
      >> A/true/## output/> B/## status 0    | a.t:3: error: this line starts a part, but no test has started
      >> A/true/## status 1/> B/## status 0  | a.t:3: warning: this line was ignored
      > A/## status 0/## status 1             | a.t:3: error: this line expects status 1
      > A/## status 0/## args "               | a.t:3: error: bad arguments
      > A/echo junk/## z output/q                | a.t:1: warning: this test has an expectation only for other implementations
      no case                                    | a.t: warning: no line of this file starts a test
      """)
  void noCaseIsDroppedInSilence(String cases, String message) throws IOException {
    run(cases, "--strict").hasStatus(1).tells(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      that succeed                                   | t.md:5: error: nothing says where a case begins
      where "a" starts a test                        | t.md:5: error: these tests have no expectation
      where "a" starts a test on "x" that fail       | t.md:6: error: a test's name, body and comments
      where "a" starts a test with output in "b"     | t.md:6: error: cannot understand `with output
      """)
  void aPragmaThatCannotWorkIsRefused(String clauses, String message) throws IOException {
    suite.write("t.md", document("sh", pragma("Tests are the cases in \"~/*.t\"", clauses)));
    run("a", "").hasStatus(1).tells(message);
  }

  @ParameterizedTest
  @CsvSource({"'', only, B", "'', except, A", "# slow/, only, A B"})
  void aConditionLooksAtACaseAndTheStartOfItsFile(String header, String word, String names)
      throws IOException {
    suite.write(
        "t.md", document("sh", SOURCE.stripTrailing() + "\n" + pragma(word + " where \"slow\"")));
    assertThat(
            run(header + "> A/## status 0/> B/# slow/## status 0", "--list")
                .out()
                .lines()
                .map(it -> it.substring(it.length() - 1)))
        .containsExactly(names.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # cases                                                      | afterwards, or why not
      > A/echo new/## output//old/# kept/older//> B/## status 0 | > A/echo new/## output//new/# kept//> B/## status 0
      > A/echo new/## output                                    | > A/echo new/## output/new/
      > A/true/## output/old/## end/                            | > A/true/## output/## end/
      > A/echo e >&2; exit 1/## error/old/                      | > A/echo e >&2; exit 1/## error/e/
      > A/echo $N/## output/x/## y output/old/                  | > A/echo $N/## output/x/## y output/y/
      > A/echo $N/## output/old/## y output/y/                  | > A/echo $N/## output/x/## y output/y/
      > A/echo $N/## output/x/                                  | disagree
      > A/echo $N/## output/x/## x,y output/old/                | disagree
      > A/echo new/## prints old/                               | no output or error part
      > A/echo '## end'/## output/old/                          | would not read back
      > A/echo '> B'/## output/old/                          | would not read back
      """)
  void anUpdateRewritesAPartInPlaceOrSaysWhyNot(String cases, String result) throws IOException {
    Exit exit = run(cases, "--update ~/y.md");
    boolean isUpdated = result.startsWith(">");
    assertThat(suite.read("a.t").replace('\n', '/')).isEqualTo(isUpdated ? result : cases);
    if (isUpdated) {
      exit.hasStatus(0).isSilent();
    } else {
      exit.hasStatus(1).tells(result);
    }
    suite.run("~/y.md ~/t.md").hasStatus(exit.status());
  }

  @ParameterizedTest
  @CsvSource({"echo new, new, 0", "test $1 = -a && echo old || echo new, old, 1"})
  void aCaseThatTwoPragmasReadIsUpdatedOnlyIfTheyAgree(String body, String kept, int status)
      throws IOException {
    suite.write(
        "t.md",
        document(
            "sh %(test-body-file) %(test-arguments)",
            pragma("Arguments are \"-a\""), SOURCE, pragma("Arguments are \"-b\""), SOURCE));
    run("> A/" + body + "/## output/old/> B/echo b/## output/old/", "--update").hasStatus(status);
    assertThat(suite.read("a.t")).contains("## output\n" + kept + "\n>").endsWith("## output\nb\n");
  }

  @Test
  void aCaseKeepsItsPlaceThroughShardsAndAMerge() throws IOException {
    run("> A/echo a/## output/a/> B/echo b/## output/c/", "--shard 1/2 --report json=~/1.json");
    suite.run("--shard 2/2 --report json=~/2.json ~/t.md");
    suite
        .run("--merge --format tap ~/2.json ~/1.json")
        .prints("ok 1 - x: ", "a.t > A (a.t:1)", "not ok 2 - x: ", "a.t > B (a.t:5)");
    suite.run("~/t.md ~/a.t:3").hasTotals(1, 0);
  }

  @Test
  void aStatusThatIsIgnoredDrawsAWarning() throws IOException {
    suite.write("t.md", document("sh", pragma("Exit statuses are ignored"), SOURCE));
    run("> A/exit 4/## status 3", "")
        .hasTotals(1, 0)
        .tells("t.md:7: warning: what these tests say of their exit status is not checked");
  }

  @ParameterizedTest
  @CsvSource({"'\r', ''", "'\n', '\uFEFF'", "'\r\n', '\uFEFF/'"})
  void readsAndUpdatesFilesOfOtherFormsThatAreJoined(String lineEnd, String start)
      throws IOException {
    String one = start + "> A/echo a/## output/%s/";
    String text = (one + one).replace("/", lineEnd);

    run(text.formatted("a", "old"), "--strict --update").hasTotals(2, 0);
    assertThat(suite.read("a.t")).isEqualTo(text.formatted("a", "a"));
  }
}
