package dev.falderal.source;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeFileSourceTest {
  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    suite = new InProcess(folder);
  }

  /** Runs the files {@code s/*.sh}. In the clauses, a single quote stands for a double one. */
  private Exit run(String options, String... clauses) throws IOException {
    String source =
        pragma(
            Stream.concat(Stream.of("Tests are the files '~/s/*.sh'"), Stream.of(clauses))
                .toArray(String[]::new));
    return suite
        .write(
            "t.md", document("sh %(test-body-file) %(test-arguments)", source.replace('\'', '"')))
        .run(options + " ~/t.md");
  }

  @Test
  void aSecondTryIsNotJudgedByWhatTheFirstOverwrote() throws IOException {
    suite.write("s/a.sh", "echo wrong | tee ~/s/a.out").write("s/a.out", "right");
    suite.write("s/b.sh", "echo right").write("s/b.out", "right");
    run("-j2", "with output in '%(stem).out'").hasTotals(2, 1);
  }

  @Test
  void skipsWithOneReasonAreCountedTogether() throws IOException {
    suite.write("s/a.sh", "# later\n").write("s/b.sh", "\n# later\n").write("s/c.sh", "");
    run("", "that succeed", "where '# later' skips the test")
        .hasTotals(1, 0)
        .prints("Skipped, not counted below: 2 (a line says # later)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      after shell command "sort" | at '{' | b       | b\\nat '{'
      after shell command "sort" | {{a}}  | {       | {\\n{{a}}
      as JSON                    | {"a":  | {"b":1}} | {"a":{"b":1}}
      """)
  void aBraceInACommentStaysABraceInEveryComparison(
      String comparison, String first, String second, String printed) throws IOException {
    suite
        .write("s/a.sh", "cat ~/printed\n# out " + first + "\n# out " + second)
        .write("printed", printed.replace("\\n", "\n"))
        .write(
            "t.md",
            document(
                "sh",
                pragma("Expectations contain patterns"),
                pragma("Outputs are compared " + comparison),
                pragma(
                    "Tests are the files \"~/s/*.sh\"",
                    "where \"# out (.*)\" gives output \"$1\"")))
        .run("~/t.md")
        .hasTotals(1, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "echo ok; echo internal error >&2; exit 1, '', 1",
    "echo ok; echo internal error >&2; exit 1, that fail, 1",
    "echo ok; echo a warning >&2, that succeed, 1",
    "echo ok; exit 1, '', 0",
    "echo ok, that succeed, 0"
  })
  void anEmptyErrorFileMeansThatNothingIsWrittenThere(String body, String kind, int failures)
      throws IOException {
    suite.write("s/a.sh", body).write("s/a.out", "ok").write("s/a.err", "\n");
    run("", "with output in '%(stem).out' with error in '%(stem).err' " + kind)
        .hasTotals(1, failures);
  }

  @Test
  void whatAnUpdateWritesForASilentFailurePasses() throws IOException {
    suite.write("s/a.sh", "exit 1");
    run("--update --strict", "with error in '%(stem).err'").hasTotals(1, 0).isSilent();
    assertThat(suite.read("s/a.err")).isEmpty();
    suite.run("--strict ~/t.md").hasTotals(1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      only where '# slow'                            | b c
      except where '# slow'                          | a
      only if '%(stem).bad' exists                   | c
      except if '%(dir)/%(base).bad' exists          | a b
      only where 'slow' except if '%(stem).bad' exists | b
      only if '%(document-dir)/t.md' exists          | a b c
      """)
  void conditionsChooseTheFiles(String clauses, String chosen) throws IOException {
    suite
        .write("s/a.sh", "")
        .write("s/b.sh", "\r\n# slow\r\n")
        .write("s/c.sh", "# slow")
        .write("s/c.bad", "");
    assertThat(
            run("--list", "that succeed", clauses)
                .hasStatus(0)
                .out()
                .lines()
                .map(it -> it.substring(2, 3)))
        .containsExactly(chosen.split(" "));
  }

  @Test
  void conditionsThatLeaveNoFileDrawAWarning() throws IOException {
    suite.write("s/a.sh", "");
    run("", "that succeed", "only where 'x'")
        .hasStatus(1)
        .tells("t.md:5: warning: this pragma has no tests");
  }

  @Test
  void theFirstFileThatExistsCountsAndAnUpdateWritesItOrTheLast() throws IOException {
    suite
        .write("s/a.sh", "cat")
        .write("s/b.sh", "echo b")
        .write("s/b.old", "?")
        .write("s/b.out", "unused")
        .write("s/c.sh", "cat")
        .write("s/c.in", "c\n");
    String[] clauses = {
      "with input in '%(stem).in' or else 'true'",
      "with output in '%(stem).old' or '%(stem).out' or else 'true'"
    };
    run("", clauses).hasTotals(3, 2);

    run("--update", clauses).hasTotals(3, 0);
    assertThat(
            Arrays.asList(
                suite.read("s/a.out"),
                suite.read("s/b.old"),
                suite.read("s/b.out"),
                suite.read("s/c.old"),
                suite.read("s/c.out")))
        .containsExactly(null, "b\n", "unused", null, "c\n");
  }

  @ParameterizedTest
  @CsvSource({"echo ok, 0", "echo ok; echo noise >&2, 1", "echo ok; exit 1, 1"})
  void anEmptyFallbackForTheErrorAsksForAQuietSuccess(String body, int failures)
      throws IOException {
    suite.write("s/a.sh", body).write("s/a.out", "ok");
    run("", "with output in '%(stem).out'", "with error in '%(stem).err' or else ''")
        .hasTotals(1, failures);
  }

  @Test
  void commentsGiveArgumentsAndCountLines() throws IOException {
    suite.write("s/a.sh", "# args: 1 'b c'\n# args: $x\nprintf '%s|' \"$@\" 3 5\n# above\n");
    run(
            "--strict",
            "where '# args: (.*)' gives arguments '$1'",
            "where '# above' gives output '1|b c|\\$x|%(line-1)|%(line+1)|'")
        .hasTotals(1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      where '# (.*)' gives arguments '$1'      | s/a.sh:2: error: bad arguments: a quote is never closed
      where '#(x?)' skips the test on '$1'     | s/a.sh:2: error: this line gives no implementation's name
      where '#' skips the test on ' , '        | t.md:7: error: this `on` names no implementation
      where '#' skips the test on              | t.md:7: error: this pragma ends too soon
      where '#' skips the test on '$1'         | t.md:7: error: this text uses a group
      only where '('                           | t.md:7: error: bad regex
      only if 'x'                              | t.md:7: error: this pragma ends too soon; expected `exists`
      only if '%(implementation)' exists       | t.md:7: error: a file is a test for all implementations
      with input in 'a' or '%(folder)'         | t.md:7: error: the only variables here are
      with input in 'a' or else '$1'           | t.md:7: error: this text has no groups
      where '#' gives error '%(file):%(line)'  | t.md:7: warning: unknown variable %(file)
      """)
  void aBadClauseOrLineIsReportedAtItsPlace(String clause, String message) throws IOException {
    suite.write("s/a.sh", "\n# it's\n");
    run("--strict", "that succeed", clause).hasStatus(1).tells(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%(stem).out.sh",
        "%(dir)/../s/%(base).out.sh",
        "%(stem).%(implementation).sh' or '%(stem).out.sh"
      })
  void expectationsThatMatchTheGlobAreNoTests(String name) throws IOException {
    suite.write("s/a.sh", "echo a").write("s/b.sh", "echo b").write("s/b.out.sh", "b");
    for (int round = 0; round < 2; round++) {
      run("--update --strict", "with output in '" + name + "'", "except '~/s/b.sh'")
          .hasTotals(1, 0);
    }
    assertThat(suite.folder().resolve("s").toFile().list())
        .containsExactlyInAnyOrder("a.sh", "a.out.sh", "b.sh", "b.out.sh");
  }

  @Test
  void aFileThatCouldBeBothDrawsAWarningButMayBeItsOwnExpectation() throws IOException {
    suite.write("s/a.sh", "true").write("s/a.in.sh", "true");
    run("", "that succeed", "with input in '%(stem).in.sh'")
        .hasTotals(1, 0)
        .tells("s/a.in.sh: warning: this file is not run");
    run("--list", "with output in '%(name)'").isSilent().prints("a.in.sh:1", "a.sh:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      where '// error: (.*)' gives error '$1'                            | t.md:7: warning: no clause that gives an expectation matches
      where '// exit (.*)' gives status $1                               | t.md:7: warning: no clause that gives an expectation matches
      where '// exit (.*)' gives status $1 where '# (.*)' gives error '$1' |
      where '// later' skips the test                                    |
      with input in '%(stem).inn'                                        | t.md:7: warning: none of these tests has an input file
      with input in '%(stem).in'                                         |
      """)
  void aClauseThatFindsNothingInAnyFileDrawsAWarning(String clause, String warning)
      throws IOException {
    suite.write("s/a.sh", "exit 1").write("s/b.sh", "echo e >&2; exit 1 # e").write("s/b.in", "");
    Exit exit = run("", "that fail", clause).hasTotals(2, 0);
    assertThat(exit.err()).matches(warning == null ? "" : Pattern.quote(warning) + ".*\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, 1", "UTF-16LE, 1", "UTF-16BE, 1", "UTF-8, 0"})
  void aFileInUtf16DrawsAWarningBecauseNoClauseCanMatchIt(String charset, int status)
      throws IOException {
    suite.write("s/a.sh", "");
    Files.writeString(suite.folder().resolve("s/b.sh"), "# later", Charset.forName(charset));
    run("--strict --list", "that succeed", "where '# later' skips the test").hasStatus(status);
  }

  @Test
  void aGlobThatMatchesOnlyFoldersSaysSo() throws IOException {
    suite.write("s/a.sh/b", "");
    run("", "that succeed").hasStatus(1).tells("matches only folders");
  }

  @ParameterizedTest
  @CsvSource({
    "%(stem).%(implementation).sh, a.other.sh, a.sh a.other.sh a.t.sh",
    "%(dir)/b.sh, b.sh, a.sh b.sh"
  })
  void aFileThatIsNamedAsAnExpectationIsLeftOutWithANote(
      String name, String file, String filesAfter) throws IOException {
    suite.write("s/a.sh", "echo a").write("s/" + file, "a");
    run("--update --strict", "with output in '" + name + "'")
        .hasTotals(1, 0)
        .tells("t.md:5: note: not run", "1 file, such as s/" + file);
    assertThat(suite.folder().resolve("s").toFile().list())
        .containsExactlyInAnyOrder(filesAfter.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "a\\nb\\n# here, 3",
    "a\\r\\nb\\r\\n# here, 3",
    "a\\rb\\r# here, 3",
    "a\\rb\\nc\\r# here, 2"
  })
  void aCarriageReturnCountsAsALineOnlyInAFileWithNoLineFeed(String body, int line)
      throws IOException {
    suite
        .write("s/a.sh", body.translateEscapes())
        .write(
            "t.md",
            document(
                "echo " + line,
                pragma(
                    "Tests are the files \"~/s/*.sh\"",
                    "where \"^# here\" gives output \"%(line)\"")))
        .run("~/t.md")
        .hasTotals(1, 0);
  }
}
