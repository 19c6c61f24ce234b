package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.FileFinder;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Installed recipes, on a few tests in their suites' formats. {@link DescribedRecipesIT} has the
 * rest.
 */
class RecipesIT extends Workspace {
  private Exit recipe(String name, String functionality, String command) {
    Programs.require("python3");
    return falderal(
        "-f",
        functionality + ":shell command \"" + command + "\"",
        DISTRIBUTION.resolve("doc/recipes/" + name + ".md").toString());
  }

  /** Writes a program that prints two texts, whose Java escapes are expanded, and exits. */
  private String program(String output, String error, int status) {
    write("out", output.translateEscapes());
    write("err", error.translateEscapes());
    write("program.sh", "cat out; cat err >&2; exit " + status);
    return "sh program.sh";
  }

  private static void assertVerdict(Exit exit, boolean passes) {
    exit.hasTotals(1, passes ? 0 : 1);
  }

  /** The "Lox" programs are shell scripts, whose comments hold Lox's. */
  @ParameterizedTest
  @CsvSource({"clox, 7, 3", "jlox, 6, 4"})
  void lox(String name, int runs, int failures) {
    write("test/a/prints.lox", "echo # // expect: \necho 1 # // expect: 1\n");
    write(
        "test/a/runtime.lox",
        "\nprintf 'Bad.\\n[line 2] in f\\n[line 9]' >&2; exit 70 # // expect runtime error: Bad.\n");
    write(
        "test/a/c_only.lox",
        "echo '[line 4] Error: b' >&2 # // [c line 4] Error: b\necho '[line 2] Error: a' >&2; exit 65 # // Error: a\n");
    write("test/limit/fine.lox", "true");
    write("test/benchmark/left_out.lox", "false");
    write(
        "test/wrong/line.lox",
        "printf 'Bad.\\n[line 11]' >&2; exit 70 # // expect runtime error: Bad.\n");
    write("test/wrong/status.lox", "echo '[line 1] Error: a' >&2; exit 1 # // Error: a\n");
    write("test/wrong/noise.lox", "echo debug >&2");
    recipe(name, "Lox", "sh %(test-body-file)")
        .hasTotals(runs, failures)
        .prints("wrong/line", "wrong/status", "wrong/noise");
  }

  /** Each checkout holds just one test. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          // expect: a | a\\r\\n | `` | 0 | true
          // expect: a\\n// expect: b | a\\rb | `` | 0 | true
          // expect: a | a\\n\\n | `` | 0 | true
          // expect: a | a\\n\\n\\n | `` | 0 | false
          // expect: a | \\na\\n | `` | 0 | false
          // expect: a | a \\n | `` | 0 | false
          // expect: a | a\\n | \\r\\n\\n | 0 | true
          // expect: a | a\\n | [line 1] Error: a\\n | 0 | false
          nothing; | \\n | `` | 0 | true
          // Error: a | `` | \\nlox: [f.lox line 1] Error: a\\r\\n\\r\\n | 65 | true
          // Error: a | `` | [line 1] Error: a\\ngiving up\\n | 65 | false
          // Error: a | [line 1] Error: a\\n | `` | 65 | false
          // Error {{a\\n// Error b | `` | [line 2] Error b\\n\\n[line 1] Error {{a | 65 | true
          // Error a\\n// Error b | `` | [line 1] Error a\\n[line 1] Error a\\n | 65 | false
          // expect runtime error: No. | `` | No.\\r\\n\\nTrace:\\n at [line 1] f\\n[line 7] | 70 | true
          // expect runtime error: No. | `` | No.\\n[line 7] f\\n[line 1]\\n | 70 | false
          // expect runtime error: No. | `` | \\nNo.\\n[line 1]\\n | 70 | false
          // expect runtime error: No. | `` | [line 1]\\nNo.\\n | 70 | false
          // expect runtime error: No. | `` | No. [line 1]\\n | 70 | false
          """)
  void loxRules(String source, String output, String error, int status, boolean passes) {
    write("test/only.lox", source.translateEscapes() + "\n");
    String command = program(output, error, status);
    assertVerdict(recipe("clox", "Lox", command), passes);
    assertVerdict(recipe("jlox", "Lox", command), passes);
  }

  @Test
  void commonmark() {
    write("test/normalize.py", "def normalize_html(text):\n    return text.replace(' />', '>')\n");
    write("spec.txt", "```example\n<hr>\n.\n<hr />\n```\n\n```example\n<b>\n.\n<i>\n```\n");
    recipe("commonmark", "CommonMark", "cat").hasTotals(2, 1).prints("Example 2");
  }

  /** This normaliser drops white space after a paragraph, and nowhere else. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <p>a</p> | <p>a</p> | true
          <p>a</p> | <p>a</p>\\r\\n\\n | true
          <p>a</p> | <p>a\\r\\n</p>\\n | false
          <i>a</i> | <i>a</i> | false
          <i>a</i> | \\n<i>a</i>\\n | false
          <i>a</i> | <i>a</i>\\n\\n | false
          <i>a</i> | <i>a</i>\\r\\n | false
          <i>a</i> | ` <i>a</i>\\n` | false
          """)
  void commonmarkLeavesWhiteSpaceToTheNormaliser(String expected, String output, boolean passes) {
    write(
        "test/normalize.py",
        "import re\ndef normalize_html(text):\n    return re.sub(r'</p>\\s+', '</p>', text)\n");
    write("spec.txt", "```example\na\n.\n" + expected + "\n```\n");
    assertVerdict(recipe("commonmark", "CommonMark", program(output, "", 0)), passes);
  }

  @Test
  void jq() {
    write(
        "tests/jq.test",
        "# A comment\ncat\n{\"b\": 1, \"a\": 2} 3\n{\"a\":2,\"b\":1}\n3\n\n%%FAIL IGNORE MSG\nbad\nmessage\n\ntrue\nnull\n\ncat\n1\n2\n");
    recipe("jq", "jq", "sh %(test-body-file)")
        .hasTotals(3, 1)
        .prints("tests/jq.test, line 14", "1 (marked %%FAIL");
  }

  /** Each file holds just one test, and so lacks the other kinds. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          f\\nnull\\n1 | 1\\n | jq: error: late\\n | 5 | true
          f\\nnull\\n1\\n2 | 1\\n | jq: error: early\\n | 5 | false
          f\\nnull\\n1 | 1\\n | `` | 139 | false
          f\\nnull | `` | jq: error: at once\\n | 5 | true
          f\\nnull | `` | jq: error: no f\\njq: 1 compile error\\n | 3 | false
          f\\nnull | `` | `` | 134 | false
          f\\nnull | null\\n | `` | 0 | false
          %%FAIL\\nf\\nno f\\n  here | `` | no f\\n  here\\njq: 1 compile error\\n | 3 | true
          %%FAIL\\nf\\nno f | `` | no g\\n | 3 | false
          %%FAIL\\nf\\nno f | `` | no f\\n | 5 | false
          %%FAIL\\nf\\nno f | no f\\n | `` | 3 | false
          """)
  void jqRules(String test, String output, String error, int status, boolean passes) {
    write("tests/jq.test", test.translateEscapes() + "\n");
    String command = program(output, error, status) + " %(test-body-file)";
    assertVerdict(recipe("jq", "jq", command), passes);
  }

  @Test
  void jqShowsTheErrorThatCutTheResultsShort() {
    environment.put("FALDERAL_OPTS", "--format pretty");
    write("tests/jq.test", "f\nnull\n1\n");
    recipe("jq", "jq", program("", "cannot index", 5)).hasTotals(1, 1).prints("cannot index");
  }

  @Test
  void toml() {
    String value = "{\"a\": {\"type\": \"%s\", \"value\": \"%s\"}}";
    List<String> cases =
        List.of(
            "float|1e2|100.0",
            "datetime|2001-02-03T04:05:06.50Z|2001-02-03 05:05:06.5+01:00",
            "string|1e2|100.0");
    for (int i = 0; i < cases.size(); i++) {
      String[] parts = cases.get(i).split("\\|", -1);
      write("tests/valid/" + i + ".json", value.formatted(parts[0], parts[1]));
      write("tests/valid/" + i + ".toml", "echo '" + value.formatted(parts[0], parts[2]) + "'");
    }
    write("tests/invalid/refused.toml", "exit 1");
    write("tests/invalid/crashes.toml", "exit 2");
    write("tests/invalid/spec-1.1.0/left-out.toml", "true");
    recipe("toml", "TOML", "sh").hasTotals(5, 2).prints("valid/2.toml", "crashes.toml");
  }

  /** A value passes if it is equal, and spelt in a way that Go reads. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          float | 3.0 | 0x1.8p1 | true
          float | 1000 | 1_0E2 | true
          float | 0 | -0.0 | true
          float | nan | +-NaN | true
          float | -inf | -Infinity | true
          float | 3.0 | ` 3.0` | false
          float | inf | 1e999 | false
          integer | 1 | +1 | false
          bool | true | TRUE | true
          datetime | 0001-01-01T00:30:00Z | 0000-12-31t23:00:00-01:30 | true
          datetime | 2001-02-03T04:05:00Z | 2001-02-03T04:05Z | false
          datetime | 2001-02-03T04:05:06Z | 20010203T04:05:06Z | false
          datetime | 2001-02-03T04:05:06.5Z | 2001-02-03T04:05:06Z.5 | false
          datetime-local | 2001-02-03T04:05:06 | 2001-02-03T04:05:06Z | false
          date-local | 2001-02-03 | 2001-02-03.0 | false
          time-local | 04:05:06.5 | 4:05:06,5000000009 | true
          time-local | 04:05:06.5 | 04:05:06.500000001 | false
          """)
  void tomlValues(String type, String expected, String actual, boolean passes) {
    String value = "{\"a\": [{\"type\": \"%s\", \"value\": \"%s\"}]}";
    decode(value.formatted(type, expected), value.formatted(type, actual))
        .hasTotals(2, passes ? 0 : 1);
  }

  @Test
  void tomlAllowsWhiteSpaceAroundTheJsonButNoByteOrderMark() {
    decode("{}", "{}\f").hasTotals(2, 0);
    decode("{}", "\uFEFF{}").hasTotals(2, 1);
  }

  private Exit decode(String expected, String output) {
    write("tests/valid/a.json", expected);
    write("tests/valid/a.toml", program(output, "", 0));
    write("tests/invalid/a.toml", "exit 1");
    return recipe("toml", "TOML", "sh");
  }

  @Test
  void c() {
    write("tests/single-exec/1.c", "echo a");
    write("tests/single-exec/1.c.expected", "a\n");
    write("tests/single-exec/2.c", "echo a");
    write("tests/single-exec/2.c.expected", "a");
    recipe("c-testsuite", "C", "sh %(test-body-file)")
        .hasTotals(2, 1)
        .prints("2.c", "extra newline");
  }

  @Test
  void theCommandShownForCIgnoresWhatTheCompilerPrints() throws IOException {
    write("tests/single-exec/1.c", "#!/bin/sh\necho a; echo b >&2");
    write("tests/single-exec/1.c.expected", "a\nb\n");
    write("cc.sh", "echo compiling; cp \"$1\" \"$3\"; chmod +x \"$3\"");
    String page = Files.readString(DISTRIBUTION.resolve("doc/recipes/c-testsuite.md"));
    String afterCompiler = page.split("--run 'cc|'\n", -1)[1];
    recipe("c-testsuite", "C", "sh cc.sh" + afterCompiler).hasTotals(1, 0);
  }

  @Test
  void everyRecipeHasADefaultTimeout() throws IOException {
    assertThat(FileFinder.filesUnder(DISTRIBUTION.resolve("doc/recipes"), FileFinder::isMarkdown))
        .isNotEmpty()
        .allSatisfy(
            recipe ->
                assertThat(Path.of(recipe))
                    .content()
                    .containsPattern(
                        "(?s)-> Tests time out after \\d+ seconds by default\n.*-> Tests are"));
  }
}
