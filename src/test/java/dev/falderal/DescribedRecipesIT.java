package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The recipes for suites with more rules. Each runs by the command that its page shows, with a
 * stand-in on the PATH that takes a program to be a shell script.
 */
class DescribedRecipesIT extends Workspace {
  private static final Path RECIPES = DISTRIBUTION.resolve("doc/recipes");

  private void standIn(String program, String script) {
    Path file = write("bin/" + program, "#!/bin/sh\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Exit withStandIns(String command) {
    return shell("PATH=\"$PWD/bin:%s:$PATH\"\n%s".formatted(DISTRIBUTION.resolve("bin"), command));
  }

  /** The arguments take the place of those that the page shows after the recipe. */
  private Exit recipe(String name, String arguments) throws IOException {
    Path page = RECIPES.resolve(name + ".md");
    String text = Files.readString(page);
    int start = text.indexOf("falderal --recipe");
    int end = text.indexOf('\'', text.indexOf("--run '", start) + "--run '".length());
    return withStandIns(text.substring(start, end) + "' --format pretty " + arguments);
  }

  /** Exactly the tests with "wrong" in their paths fail. */
  private static void hasVerdicts(Exit exit, int runs, int failures) {
    exit.hasTotals(runs, failures);
    assertThat(exit.out().lines().filter(it -> it.matches("✗ \\S*wrong\\S* on .*")))
        .hasSize(failures);
    assertThat(exit.err()).doesNotContain("warning");
  }

  private void jsonnetTest(String name, String body, String golden) {
    write("test_suite/" + name + ".jsonnet", body);
    write("test_suite/" + name + ".jsonnet.golden", golden);
  }

  @Test
  void jsonnet() throws IOException {
    standIn("jsonnet", "exec sh \"$5\" \"$@\"");
    write("test_suite/plain.jsonnet", "echo true");
    jsonnetTest(
        "ext", "echo \"$@\"", "--ext-str var1=test --ext-code var2={x:1,y:2} ext.jsonnet\n");
    jsonnetTest("tla.a", "echo $1 $3", "--tla-str --tla-code\n");
    jsonnetTest("more_newlines", "printf '1\\n\\n\\n'", "1\n");
    jsonnetTest("no_newline", "printf 1", "1\n");
    jsonnetTest("golden_without_newline", "echo 1", "1");
    jsonnetTest("golden_with_more_newlines", "echo 1", "1\n\n");
    jsonnetTest("golden_of_nothing", "true", "\n");
    jsonnetTest(
        "error.trace",
        "printf 'no\\n\\tstd.jsonnet:7:1-9\\tf\\n' >&2; exit 1",
        "no\n\tstd.jsonnet:<stdlib_position_redacted>\tf\n");
    write("test_suite/wrong_default.jsonnet", "echo false");
    jsonnetTest("wrong_crlf", "printf '1\\r\\n'", "1\n");
    jsonnetTest("wrong_first_line", "echo; echo 1", "1\n");
    jsonnetTest("wrong_status", "echo 1; exit 1", "1\n");
    jsonnetTest("error.wrong_success", "echo no", "no\n");
    jsonnetTest("error.wrong_status", "echo no; exit 2", "no\n");
    jsonnetTest("error.wrong_words", "echo no more; exit 1", "no\n");
    hasVerdicts(recipe("jsonnet", ""), 16, 7);
  }

  @Test
  void jsonnetPrefersARegex() throws IOException {
    Programs.require("bash");
    standIn("engine", "exec sh \"$5\"");
    standIn("jsonnet", "exec bash '%s/jsonnet-regex.bash' engine \"$@\"".formatted(RECIPES));
    jsonnetTest("tla.plain", "echo 1", "1\n");
    jsonnetTest("error.a", "printf 'no 12\\n\\tstd.jsonnet:7:1\\n' >&2; exit 1", "stale\n");
    jsonnetTest("error.wrong_status", "echo no 12; echo _redacted", "stale\n");
    jsonnetTest("wrong_text", "echo stale", "stale\n");
    for (String name : List.of("error.a", "error.wrong_status", "wrong_text")) {
      write("test_suite/" + name + ".jsonnet.golden_regex", "o [0-9]+.*_redacted\n");
    }
    hasVerdicts(recipe("jsonnet", ""), 4, 2);
  }

  private void phpTest(String name, String body, String sections) {
    standIn("php", "for last; do :; done; exec sh \"$last\"");
    write("tests/" + name + ".phpt", "--TEST--\nA title\n--FILE--\n" + body + "\n" + sections);
  }

  @Test
  void phpt() throws IOException {
    phpTest("a b/path", "echo \"$0\"", "--EXPECTF--\n%s/tests/a b/path.php\n");
    phpTest("padded", "printf '\\n \\t1\\r\\n2 \\n' >&2; exit 255", "--EXPECT--\n1\n2\n");
    phpTest("percent", "echo %d", "--EXPECT--\n%d\n");
    phpTest(
        "placeholders",
        "printf '12 -3 fF -.5e3 x/ \\n\\na\\nb.'",
        "--EXPECTF--\n%d %i %x %f %c%e%w%a.%S%A\n");
    phpTest("wrong_literal", "echo 1", "--EXPECT--\n%d\n");
    phpTest("wrong_digits", "echo ten", "--EXPECTF--\n%d\n");
    phpTest("wrong_lines", "echo a; echo b", "--EXPECTF--\n%s\n");
    phpTest("wrong_crash", "echo 1; kill -KILL $$", "--EXPECT--\n1\n");
    phpTest("settings", "false", "--INI--\na=1\n--EXPECT--\n1\n");
    phpTest("regex", "false", "--EXPECTF--\n%ra+%r\n");
    Exit exit = recipe("phpt", "-j 2").prints("--INI--", "2 skipped").tells("php runs alone");
    hasVerdicts(exit, 8, 4);
    assertThat(shell("find tests -name '*.php'").out()).isEmpty();
  }

  @Test
  void phptCountsEveryByte() throws IOException {
    phpTest("any", "printf 'a\\377b'", "--EXPECTF--\na%sb\n");
    phpTest("crlf", "printf '1\r\n2' | wc -c", "--EXPECT--\r\n\r\n 4 \r\n\r\n");
    phpTest("latin", "printf 'a\\351'", "--EXPECT--\n");
    shell("printf 'a\\351\\n' >> tests/latin.phpt");
    phpTest("wrong_junk", "printf 'a\\377b'", "--EXPECT--\nab\n");
    phpTest("wrong_junk_digit", "printf '1\\3772'", "--EXPECTF--\n%d\n");
    hasVerdicts(recipe("phpt", ""), 5, 2);
  }

  @Test
  void phptUpdatesWholeLines() throws IOException {
    phpTest("a", "printf '1\\r\\n2'", "--EXPECT--\n0\n--CREDITS--\nnobody\n");
    recipe("phpt", "--update");
    assertThat(read("tests/a.phpt")).endsWith("--EXPECT--\n1\n2\n--CREDITS--\nnobody\n");
  }

  @Test
  void phptNeitherPassesNorRecordsAMissingPhp() throws IOException {
    phpTest("any", "echo 1", "--EXPECTF--\n%a\n");
    phpTest("literal", "echo 1", "--EXPECT--\n1\n");
    standIn("php", "no-such-php");
    recipe("phpt", "--update").hasTotals(2, 2).prints("not found");
    assertThat(read("tests/literal.phpt")).endsWith("--EXPECT--\n1\n");
  }

  @Test
  void phptLeavesAFileOfTheSuiteAlone() throws IOException {
    phpTest("a", "echo 1", "--EXPECT--\n1\n");
    write("tests/a.php", "echo 1 # the suite's");
    recipe("phpt", "").hasTotals(1, 1);
    assertThat(read("tests/a.php")).isEqualTo("echo 1 # the suite's");
  }

  private void scriptTest(String name, String metadata, String body) {
    write("test/" + name + ".js", ": '\n/*---\n" + metadata + "\n---*/\n'\n" + body + "\n");
  }

  /** Each part of a body adds a letter to $seen. */
  private void test262Checkout() {
    Programs.require("python3");
    standIn("node", "exec sh \"$2\"");
    standIn("use strict", "");
    write("harness/assert.js", "seen=a; head -n 1 \"$0\" | grep -q '^\"use' && mode=strict\n");
    write("harness/sta.js", "seen=${seen}s # with no newline");
    write("harness/doneprintHandle.js", "seen=${seen}d\n");
    write("harness/x.js", "seen=${seen}x\n");
    write("harness/y.js", "seen=${seen}y\n");
  }

  @Test
  void test262() throws IOException {
    test262Checkout();
    String complete = "echo Test262:AsyncTestComplete";
    String negative = "flags: [noStrict]\nnegative:\n  phase: parse\n  type: SyntaxError";
    scriptTest("both", "info: |\n  flags: [raw]", "[ $seen = as ]");
    scriptTest(
        "strict", "flags: [onlyStrict]\nincludes: [y.js, x.js]", "[ $seen$mode = asyxstrict ]");
    scriptTest("sloppy", "flags:\n  - noStrict\nincludes:\n  - x.js", "[ $seen$mode = asx ]");
    scriptTest("raw", "flags: [raw]", "echo free; [ -z \"$seen\" ]");
    scriptTest("async", "flags: [async]\nincludes: [x.js]", "[ $seen = asdx ] && " + complete);
    scriptTest("negative", negative, "echo 'Uncaught SyntaxError: no' >&2; exit 3");
    scriptTest("module", "flags: [module]", "false");
    write("test/a_FIXTURE.js", "false");
    scriptTest("wrong/throws", "flags: [noStrict]", "false");
    scriptTest("wrong/noise", "flags: [noStrict]", "echo note >&2");
    scriptTest("wrong/unfinished", "flags: [async, noStrict]", "true");
    scriptTest(
        "wrong/rejected",
        "flags: [async, noStrict]",
        complete + "; echo Test262:AsyncTestFailure:no");
    scriptTest("wrong/accepted", negative, "echo SyntaxError");
    scriptTest("wrong/crash", negative, "echo SyntaxError: no >&2; kill -SEGV $$");
    scriptTest("wrong/type", negative, "echo 'TypeError: not a SyntaxError' >&2; exit 1");
    hasVerdicts(recipe("test262", "").prints("a module"), 15, 7);
  }

  @Test
  void test262WantsTheErrorThatWasThrown() throws IOException {
    test262Checkout();
    String messages =
        """
        bare: SyntaxError
        object: SyntaxError { message: 1 }
        place: /tmp/a.js:3: SyntaxError: no
        column: a.js:3:7 SyntaxError: no
        words: js: "a.js", line 3: uncaught exception: SyntaxError: no
        after_code: a.js:3~throw new TypeError("x");~^~~SyntaxError: not a TypeError: no
        wrong_frame: Oops~    at x.SyntaxErrorReporter.report~    at new SyntaxError
        wrong_code: a.js:3~assert.throws(SyntaxError, f); // so: SyntaxError~Oops
        wrong_comment: // throws: SyntaxError~Oops
        wrong_metadata: Oops~  type: SyntaxError~5:  type: SyntaxError
        wrong_cause: TypeError: internal~SyntaxError: no
        wrong_wrapped: Uncaught Error: SyntaxError: no
        wrong_longer: NotSyntaxError: no
        """;
    for (String line : messages.lines().toList()) {
      String[] parts = line.split(": ", 2);
      scriptTest(
          parts[0],
          "flags: [noStrict]\nnegative:\n  type: SyntaxError",
          "echo '%s' >&2; exit 1".formatted(parts[1].replace('~', '\n')));
    }
    hasVerdicts(recipe("test262", ""), 13, 7);
  }

  @Test
  void test262RunsWhatIsNamed() throws IOException {
    test262Checkout();
    scriptTest("a/wrong", "description: fails in both modes", "false");
    scriptTest("b/fine", "description: passes", "true");
    recipe("test262", "test/b").hasTotals(2, 0);
    Exit both = recipe("test262", "test/a/wrong.js");
    hasVerdicts(both, 2, 2);
    withStandIns(both.reruns().get(0)).hasTotals(1, 1).prints("sloppy");
    withStandIns(both.reruns().get(1)).hasTotals(1, 1).prints("strict");
  }
}
