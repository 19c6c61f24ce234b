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

class ListingSourceTest {
  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    suite = new InProcess(folder);
  }

  /** In the lines of the listing, a single quote stands for a double one. */
  private Exit run(String options, String... lines) throws IOException {
    return suite
        .write("list", String.join("\n", lines).replace('\'', '"'))
        .write(
            "t.md",
            namedShell("x")
                + namedShell("y")
                + testsFor("F")
                + pragma("Tests are listed by shell command \"cat ~/list\""))
        .run(options + " ~/t.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'output': 'a'}            | "body" is missing
      {'body': 1, 'output': 'a'} | "body" should be a string
      {'body': {'path': 'a'}, 'status': 0}            | "body" should be a string, {"file": PATH}, or a list
      {'body': {'file': '~/none'}, 'status': 0}       | none: cannot read
      {'body': '', 'status': 0, 'arguments': '-v'}    | "arguments" should be an array
      {'body': '', 'on': {'': {'status': 0}}}         | "on" has a key that names no implementation
      {'body': '', 'on': {'x': {'outptu': ''}}}       | unknown field "outptu"; the nearest is "output"
      """)
  void saysWhatIsWrongWithALine(String line, String message) throws IOException {
    run("", line).hasStatus(1).tells("t.md:11: error: line 1 of the listing: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'body': [{'file': '~/lib'}, 'f ', {'file': '~/one'}], 'output': {'file': '~/one'}}        | 2 | 0
      {'body': {'file': '~/self'}, 'output': '~/self'}                                           | 2 | 0
      {'body': 'cat', 'input': ['0', {'file': '~/one'}], 'output': '01'}                         | 2 | 0
      {'body': 'echo $# $1', 'arguments': ['a b', '*'], 'output': '2 a b'}                       | 2 | 0
      {'body': 'echo $N', 'output': 'x'}                                                         | 2 | 1
      {'body': 'echo $N', 'output': 'x', 'on': {'y': {'output': 'y'}}}                           | 2 | 0
      {'body': 'echo $N', 'output': 'x', 'on': {'y': {'skip': 'later'}}}                         | 1 | 0
      {'body': 'echo o; test $N = x', 'output': 'o', 'on': {'y': {'status': 1}}}                 | 2 | 0
      {'body': 'echo e >&2; exit 1', 'error': {'file': '~/empty'}}                               | 2 | 2
      """)
  void textsComeFromFilesAndImplementationsMayDiffer(String line, int runs, int failures)
      throws IOException {
    suite
        .write("lib", "f() { echo $1; }\n")
        .write("one", "1")
        .write("self", "echo $0")
        .write("empty", "");
    run("--strict", line).hasTotals(runs, failures);
  }

  @Test
  void aReportReplacesNoListedFile() throws IOException {
    suite.write("lib", "true");
    run("--report tap=~/lib", "{'body': [{'file': '~/lib'}, ''], 'status': 0}")
        .hasStatus(2)
        .tells("would replace");
  }

  @Test
  void aTestWithNoExpectationStopsOnlyARoundThatSelectsIt() throws IOException {
    String[] lines = {
      "{'body': 'true', 'name': 'good', 'status': 0}",
      "{'body': '', 'on': {'x': {'skip': 'later'}}}"
    };
    run("", lines).hasStatus(1).tells("no expectation: line 2 of the listing has no");
    run("--filter good", lines).hasStatus(0).isSilent();
  }

  @Test
  void anExpectationForOnlySomeImplementationsDrawsAWarning() throws IOException {
    run("", "{'body': 'true', 'on': {'x': {'output': ''}, 'y': {'status': 0}}}").isSilent();
    run("", "{'body': 'true', 'on': {'x': {'output': ''}}}").tells("so on y it need only succeed");
    run("", "{'body': 'true', 'on': {'x': {'output': ''}, 'y': {}}}").tells("so on y");
    run("", "{'body': 'true', 'on': {'x': {'skip': 'no', 'error': 'e'}}}").tells("so on y");
    run("", "{'body': 'true', 'on': {'z': {'output': ''}}}")
        .tells("warning: this test has an expectation only for");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cd %(test-dir) && sh %(test-name)                | 0 | true
      sh "%(test-dir)/%(test-name)"                    | 0 | true
      sh -s %(test-name) < %(test-body-file)           | 1 | false
      cat > ~/%(test-name).sh && sh ~/%(test-name).sh  | 1 | false
      """)
  void aCommandThatRunsTheFileInPlaceOfAJoinedBodyDrawsAWarning(
      String command, int failures, boolean warns) throws IOException {
    Exit exit =
        suite
            .write("a", "true")
            .write(
                "list",
                "{\"body\": [\"exit 1\\n\", {\"file\": \"~/a\"}], \"file\": \"~/a\", \"status\": 0}")
            .write(
                "t.md",
                document(command, pragma("Tests are listed by shell command \"cat ~/list\"")))
            .run("~/t.md")
            .hasTotals(1, failures);
    assertThat(exit.err().contains("t.md:5: warning: on t, %(test-name) is not the body"))
        .isEqualTo(warns);
  }
}
