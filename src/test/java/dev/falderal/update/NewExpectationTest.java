package dev.falderal.update;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An update writes the expectation of a block that has none. */
class NewExpectationTest {
  private static final String START = document("sh %(test-body-file)");

  @TempDir Path folder;

  static Stream<Arguments> blocks() {
    return Stream.of(
        Arguments.of("    | echo a\n\nProse.\n", "    | echo a\n    = a\n\nProse.\n"),
        Arguments.of("    | echo a; echo b", "    | echo a; echo b\n    = a\n    = b"),
        Arguments.of("    | cat\n    + in\n", "    | cat\n    + in\n    = in\n"),
        Arguments.of("    | true\n", "    | true\n    = \n"),
        Arguments.of("    | echo no >&2; exit 1\n", "    | echo no >&2; exit 1\n    ? no\n"),
        Arguments.of(
            "    | echo a; echo no >&2; exit 1\n",
            "    | echo a; echo no >&2; exit 1\n    ? no\n    = a\n"),
        Arguments.of("```falderal\n| echo a\n```\n", "```falderal\n| echo a\n= a\n```\n"),
        Arguments.of(
            "    | echo a\n\n    | echo b\n    = c\n\n    | echo a\n",
            "    | echo a\n    = a\n\n    | echo b\n    = b\n\n    | echo a\n    = a\n"));
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void onlyAnUpdateReadsIt(String before, String after) throws IOException {
    for (String newline : List.of("\n", "\r\n")) {
      InProcess command =
          new InProcess(folder).write("t.md", (START + before).replace("\n", newline));
      command.run("~/t.md").hasStatus(1).tells("FalderalSyntaxError");
      command.run("--update ~/t.md").hasStatus(0).prints(": created its expectation");
      assertThat(command.read("t.md")).isEqualTo((START + after).replace("\n", newline));
      command.run("~/t.md").hasStatus(0);
    }
  }

  /** The expectation belongs where the percent sign is. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "    | true\n    |\n    | echo a\n%",
        "    | echo a\n%    \n",
        "    | true\n    = \n    \n    | echo a\n%",
        "\t| echo a\n%",
        "```falderal\n| true\n|\n| echo a\n%```\n"
      })
  void theTyposThatATestMayHaveAreTolerated(String text) throws IOException {
    String indent = text.startsWith("\t") ? "\t" : text.startsWith("`") ? "" : "    ";
    InProcess command = new InProcess(folder).write("t.md", START + text.replace("%", ""));
    command.run("--update ~/t.md").hasStatus(0);
    assertThat(command.read("t.md")).isEqualTo(START + text.replace("%", indent + "= a\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t| echo a | cat |\n",
        "    |\n",
        "    |\n    | echo picture\n",
        "- item\n\t| echo a\n",
        "    -> The next test is skipped because \"x\"\n\n\t| echo a\n\n    | echo c\n    = d\n",
        "\t| echo a\n= a\n",
        "    | echo a\n    \n    = a\n",
        "```sh\n\t| echo a\n```\n"
      })
  void proseThatOnlyLooksLikeABodyIsLeftAlone(String text) throws IOException {
    String document = START + block("| echo b", "= b") + text;
    InProcess command = new InProcess(folder).write("t.md", document);
    command.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(command.read("t.md")).isEqualTo(document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "    | echo a\n  = a\n",
        "    | echo a\n\n    = a\n",
        "    + in\n",
        "    | no-such-command\n",
        "    | no-such-command | cat\n",
        "    -> Exit statuses are ignored\n\n    | echo broken >&2; exit 1\n",
        "    | kill -9 $$\n"
      })
  void aSlipOrACrashIsNotWrittenDown(String text) throws IOException {
    InProcess command = new InProcess(folder).write("t.md", START + text);
    command.run("--update ~/t.md").hasStatus(1);
    assertThat(command.read("t.md")).isEqualTo(START + text);
  }

  @Test
  void oneThatIsNotRunIsPointedOut() throws IOException {
    new InProcess(folder)
        .write("t.md", document("cat", echo("a"), block("| b")))
        .run("--update ~/t.md:5")
        .tells("t.md:8: warning: this test is not run");
  }

  @Test
  void itIsNotUpdatedForOneImplementationAgainstAnother() throws IOException {
    String text = document("cat", block("| ab"));
    InProcess command = new InProcess(folder).write("t.md", text);
    command.run("--update --run rev ~/t.md").hasTotals(2, 2).tells("disagree");
    assertThat(command.read("t.md")).isEqualTo(text);
  }

  @Test
  void aPragmaBeforeItIsNotCalledMisplaced() throws IOException {
    String text = START + pragma("The next test is skipped because \"new\"") + block("| true");
    assertThat(new InProcess(folder).write("t.md", text).run("~/t.md").hasStatus(1).err())
        .doesNotContain("applies to nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"    | rev\n\n", "\t| rev\n\n"})
  void itGivesNoOtherTestANewBody(String example) throws IOException {
    String text = START + block("| cat", "+ ab", "= ab") + example + block("+ cd", "= cd");
    InProcess command = new InProcess(folder).write("t.md", text);
    command.run("--update ~/t.md").hasStatus(1).tells("would reuse the new body on line 9");
    assertThat(command.read("t.md")).isEqualTo(text);
  }
}
