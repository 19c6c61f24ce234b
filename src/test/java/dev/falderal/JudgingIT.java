package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pragmas that change how outcomes are judged, and those that skip and build. */
class JudgingIT extends Workspace {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Outputs are compared as JSON | echo '{"b":1.0,"a":[2e0]} 3' | = {"a": [2], "b": 1};= 3 |
      Outputs are compared as JSON | echo '{"a":[1,3]}'     | = {"a": [1, 2]}    | at $.a[1], expected 2, got 3
      Outputs are compared as JSON | echo 9007199254740993  | = 9007199254740992 | expected 9007199254740992
      Outputs are compared as JSON | echo 1 1               | = 1                | expected 1 JSON value, got 2
      Outputs are compared as JSON | echo '{'               | = {                | in the expectation, the JSON is cut short
      Outputs are compared as JSON | printf '[%.0s' $(seq 9999) | = []           | nested over
      Outputs are compared byte for byte | printf a         | = a                | the final newline is missing
      Outputs are compared byte for byte | printf 'a\\r\\n' | = a                | +a\\r
      Outputs are compared byte for byte | printf 'a\\377\\n' | = a              | +a\\xff
      Outputs are compared after shell command "sort"  | seq 3 -1 2 | = 1;= 2    | normalised output (-
      Outputs are compared after shell command "false" | echo a     | = b        | failed on the expected text
      Errors are compared exactly  | echo a b >&2 && false  | ? a                | wrong error
      Errors are compared after shell command "tr -d 0-9" | echo a1 >&2 && false | ? a2 |
      Errors exit with status 65   | echo a >&2 && exit 1   | ? a                | expected status 65
      Standard error is empty unless expected | echo a && echo b >&2 | = a       | unexpected text on standard error
      Standard error is empty unless expected | echo a && echo b >&2 | = a;? b   |
      Standard error is empty unless expected | echo a && echo >&2 | = a         | unexpected text on standard error
      Outputs are compared as JSON | echo 1e9999999999      | = 1                | wrong output
      Outputs are compared as JSON | echo 100e2147483647    | = 1                | wrong output
      Bodies end with a newline    | wc -l < $0             | = 1                |
      Body files end in ".c"       | echo ${0##*.}          | = c                |
      """)
  void aRuleDecidesAndIsNamedWhenItFails(
      String rule, String body, String expectation, String reason) {
    Exit exit =
        test(
                document(
                    "sh %(test-body-file)",
                    pragma(rule), block(("| " + body + ";" + expectation).split(";", -1))),
                "--format",
                "pretty",
                "--report",
                "json=r.json")
            .hasTotals(1, reason == null ? 0 : 1)
            .isSilent();
    if (reason != null) {
      assertThat(exit.out().replaceAll("\\s+", " ")).contains(reason);
      assertThat(falderal("--merge", "--format", "pretty", "r.json").out().replaceAll("\\s+", " "))
          .contains(reason);
    }
  }

  @Test
  void updateObeysTheRules() {
    String text =
        document(
            "sh",
            pragma("Outputs are compared byte for byte"),
            block("| echo new", "= old"),
            block("| printf x", "= y"),
            pragma("Errors exit with status 2"),
            block("| echo e >&2; exit 1", "? e"));
    test(text, "--update").hasTotals(3, 2).tells("would not read back", "expected status 2");
    assertThat(read("t.md")).isEqualTo(text.replace("old", "new"));
  }

  @Test
  void skipsHaveReasonsInEveryReport() {
    String text =
        pragma("Implementation \"r\" skips \"Second\"")
            + document(
                "rev",
                pragma("The next test is skipped because \"undecided\""),
                echo("ab"),
                "Second.\n\n",
                echo("cd"),
                "Third.\n\n",
                echo("ef"),
                "Last.\n\n",
                echo("aa"));
    for (String format :
        List.of("classic", "pretty", "json", "junit", "tap", "github", "markdown", "html")) {
      test(text, "--skip", "Third", "--format", format)
          .hasStatus(0)
          .prints("undecided", "r skips", "--skip Third");
    }
    falderal("--skip", "(", "t.md").hasStatus(2);
  }

  @Test
  void aBuildRunsOnceBeforeItsGateAndNeverSkips() {
    String text =
        pragma("Implementation \"x\" is built by shell command \"echo >> builds; cp /bin/cat x\"")
            + gated("./x", "test -x x")
            + testsFor("F")
            + echoes(3);
    test(text, "-j2").hasTotals(3, 0);
    assertThat(read("builds")).isEqualTo("\n");
    test(text.replace("cp /bin/cat x", "echo no compiler; false"), "--cavalier", "--quiet")
        .hasStatus(1)
        .tells("t.md:1: error: the build of x failed", "no compiler");
  }

  @Test
  void everyCommandFindsItsOwnDocumentsFolder() {
    for (String name : List.of("a b", "it's")) {
      write(name + "/run", "echo \"" + name + "\"");
      write(
          name + "/t.md",
          gated(name, "cd / && sh %(document-dir)/run", "test -f '%(document-dir)/run'")
              + testsFor(name)
              + block("| x", "= " + name));
    }
    falderal("a b", "it's").hasTotals(2, 0).isSilent();
  }

  @Test
  void onlyWhatFailedIsRerun() {
    test(
            named("x", "cat")
                + named("y", "rev")
                + testsFor("F")
                + echo("ab")
                + echo("aa")
                + echo("cd"),
            "--report",
            "json=r.json")
        .hasTotals(6, 2);
    falderal("--rerun-failed", "r.json", "t.md").hasTotals(2, 2).isSilent();
    write("t.md", read("t.md").replace("cd", "cc").replace("rev", "cat"));
    falderal("--rerun-failed", "r.json", "--report", "json=r.json", "t.md")
        .hasTotals(2, 0)
        .tells("a failed test was edited or moved");
    falderal("--rerun-failed", "r.json", "t.md").hasTotals(0, 0).tells("nothing failed");
  }

  @Test
  void aNormaliserThatIsAServerStartsOnceAndFailsATestWhenItFails() {
    Programs.require("python3");
    write(
        "lower.py",
        """
        import json, sys
        open('starts', 'a').write('x')
        for line in sys.stdin:
            asked = json.loads(line)
            field = 'error' if 'bad' in asked['body'] else 'output'
            print(json.dumps({'id': asked['id'], field: asked['body'].lower()}), flush=True)
        """);
    test(document(
            "cat",
            pragma("Outputs are compared after shell server \"python3 lower.py\""),
            block("| a", "= A"),
            block("| bad", "= BAD"),
            block("| b", "= B"),
            block("| c", "= D")))
        .hasTotals(4, 2)
        .prints("the command at t.md:5 failed on the actual text");
    assertThat(read("starts")).isEqualTo("x");
  }

  @Test
  void theClassicReportShowsTheErrorBehindAnIgnoredStatus() {
    test(document(
            "sh",
            pragma("Exit statuses are ignored"),
            block("| echo a; echo wh''y >&2; exit 5", "= b")))
        .hasTotals(1, 1)
        .prints("and on standard error:\nwhy");
  }
}
