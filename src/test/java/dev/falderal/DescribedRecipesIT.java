package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    String command = text.substring(text.indexOf("falderal --as"), text.indexOf("PATH/TO/"));
    return withStandIns(command + "'" + page + "' --format pretty " + arguments);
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
    hasVerdicts(recipe("jsonnet", ""), 13, 7);
  }
}
