package dev.falderal.source;

import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these lost a check without a word. A slash ends a line of the test's file. */
class SilentClausesTest {
  @TempDir Path folder;

  private Exit run(String names, String source, String text) throws IOException {
    String definitions =
        Stream.of(names.split(";")).map(it -> named(it, "sh")).collect(Collectors.joining());
    String clauses =
        source
            .replace("FILES", "Tests are the files \"~/a.t\"")
            .replace("CASES", "Tests are the cases in \"~/a.t\" where \"^==\" starts a test");
    return new InProcess(folder)
        .write("impl.md", definitions)
        .write("a.t", text.replace('/', '\n'))
        .write("a.err", "")
        .write("t.md", testsFor("F") + pragma(clauses))
        .run("~/impl.md ~/t.md");
  }

  @ParameterizedTest
  @CsvSource({
    "cc -O2;cc, cc -O2",
    "vm/jit;jit, vm/jit",
    "a;b;c, a/b",
    "vm;vm/jit;old, 'vm/jit, old'",
    "cc;cc -O2;old, cc -O2/old"
  })
  void aDefinedNameIsNotSplit(String names, String on) throws IOException {
    String source =
        "FILES where \"#1\" gives output \"1\" where \"#2\" gives output \"2\" on \"" + on + "\"";
    int count = names.split(";").length;

    run(names, source, "echo 2/#1/#2").hasTotals(count, 1).prints("Expected: output:\n1");
    run(names, source, "echo 1/#1/#2").hasTotals(count, count - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FILES that succeed where "#a" skips the test where "#(.*)" gives arguments "$1" | #a      | it matches a.t:1
      FILES that succeed where "#a" skips the test where "#(.*)" gives input "$1"     | #a/#b   |
      FILES where "#(.*)" gives output "$1" where "#x (.*)" gives output "$1" on "x"  | #x 1    | it matches a.t:1
      FILES where "#a(.*)" gives output "$1" where "#(.*)" gives output "$1"          | #a      |
      CASES that succeed where "^== (.*)" gives arguments "$1"                        | == -x   | it matches a.t:1
      CASES where "^-- e" starts the error where "^--" starts the output              | ==/-- e |
      CASES where "^--" starts the output where "^-- e" starts the error              | ==/-- e x | it matches a.t:2
      CASES where "^#0" gives status 0 where "^#" is a comment                        | ==/#0   |
      """)
  void aClauseThatIsHiddenOnAllItsLinesDrawsAWarning(String source, String text, String warning)
      throws IOException {
    assertThat(run("x", source, text).err())
        .matches(
            warning == null
                ? ""
                : "(?s).*t.md:3: warning: this clause never applies: " + warning + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    CASES where "^#(.*)" gives output "$1" on "x"           | ==/echo 1/#1 | y
    FILES where "^#(.*)" gives output "$1" on "x"           | echo 1/#1    | y
    FILES where "^#(.*)" gives status $1 on "z"             | #1           | x, y
    FILES where "^#(.*)" gives status $1 on "x"             | #1           |
    FILES where "^#(.*)" gives output "$1" on "x" where "^%" skips the test on "y" | #/% |
    Tests are listed by shell command "cat ~/a.t"           | {"body": "", "on": {"x": {"output": ""}}} | y
    """)
  void anImplementationOfWhichNothingIsExpectedIsNamed(String source, String text, String names)
      throws IOException {
    assertThat(run("x;y", source, text).err())
        .matches(names == null ? "" : "(?s).*so on " + names + " it need only succeed.*");
  }

  @Test
  void aStatusClauseThatNoFileNeedsDrawsNoWarning() throws IOException {
    run("x", "FILES with error in \"%(stem).err\" where \"RETURN (.*)\" gives status $1", "false")
        .hasTotals(1, 0)
        .isSilent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    FILES that fail                                   | exit 1               | 0
    FILES that fail                                   | no-such-compiler     | 1
    FILES that fail                                   | exit 126             | 1
    FILES that fail                                   | kill -SEGV $$        | 1
    FILES that fail                                   | kill -ALRM $$        | 1
    FILES that fail                                   | kill -PIPE $$        | 1
    FILES that fail where "#(.*)" gives status $1     | exit 134 #134        | 0
    CASES where "^--" starts the error                | ==/echo e; exit 139/--/e | 1
    Tests are listed by shell command "cat ~/a.t"     | {"body": "echo e; exit 139", "error": "e"} | 1
    """)
  void aCrashMeetsOnlyAFailureThatNamesItsStatus(String source, String text, int failures)
      throws IOException {
    run("x", source, text).hasTotals(1, failures);
  }
}
