package dev.falderal.engine;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.MixedSuite;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundInputsTest {
  private static final String ARGUMENTS =
      "--known-failures ~/known -f 'F:shell command \"given\"' ~/impl.md ~/suite.md ~/more.md ~/notes.md";

  private InProcess suite;
  private RoundInputs inputs;

  @BeforeEach
  void readASuiteWithEverySource(@TempDir Path folder) throws Exception {
    suite =
        MixedSuite.in(folder)
            .write("notes.md", "No pragma and no test.\n")
            .write("u/a.src", "")
            .write(
                "more.md",
                pragma("Implementation \"it\" is built by shell command \"build\"")
                    + pragma(
                        "Functionality \"F\" is implemented by shell server \"serve\"",
                        "but only if shell command \"gate\" succeeds")
                    + testsFor("F")
                    + pragma("Outputs are compared after shell command \"%(document-dir)/tidy\"")
                    + pragma("Errors are compared after shell command \"sort\"")
                    + pragma(
                        "Tests are the files \"~/u/*.src\"",
                        "with input in \"%(stem).in\"",
                        "with output in \"%(stem).out\""));
    try (Engine engine = suite.engine(ARGUMENTS, diagnostic -> {})) {
      inputs = new RoundInputs(suite.settings(ARGUMENTS), engine.read());
    }
  }

  @Test
  void namesEveryFileThatHoldsAPartOfATest() {
    assertThat(inputs.files())
        .map(suite::relative)
        .containsExactlyInAnyOrder(
            "known",
            "impl.md",
            "suite.md",
            "more.md",
            "t/one.in",
            "t/sub/two.in",
            "spec.txt",
            "cases.txt",
            "u/a.src",
            "u/a.in",
            "u/a.out");
  }

  @Test
  void namesEveryKindOfCommand() {
    assertThat(inputs.commands())
        .map(command -> suite.relative(command.replace("'", "")))
        .containsExactlyInAnyOrder(
            "given", "echo wrong", "cat listing", "build", "serve", "gate", "tidy", "sort");
  }

  @ParameterizedTest
  @ValueSource(strings = {"known", "impl.md", "spec.txt", "u/a.src", "u/a.in", "u/a.out"})
  void aReportReplacesNoneOfTheFiles(String file) throws IOException {
    String before = suite.read(file);
    suite.run("--report json=~/" + file + " " + ARGUMENTS).hasStatus(2).tells("would replace");
    assertThat(suite.read(file)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "with eror in \"%(stem).err\"        | u/a.src",
        "where \"(x)\" gives status $1       | u/a.src",
        "where \"(x)\" gives status $1       | u/a.out",
      })
  void aRejectionReplacesNoFileOfTestsThatCouldNotBeRead(String clause, String file)
      throws IOException {
    suite
        .write(file, "x")
        .write("u/a.src", "x")
        .write("stale", "ok")
        .write(
            "bad.md",
            testsFor("F")
                + pragma(
                    "Tests are the files \"~/u/*.src\"", "with output in \"%(stem).out\"", clause));
    suite.run("--report tap=~/" + file + " --report junit=~/stale ~/impl.md ~/bad.md").hasStatus(1);
    assertThat(suite.read(file)).isEqualTo("x");
    assertThat(suite.read("stale")).contains("No test was run");
  }

  @Test
  void aRejectionForAMissingPreludeReplacesNoDocumentInAFolder() throws IOException {
    suite.write("docs/d.md", "```sh\ntrue\n```\n");
    suite.run("--scenarios sh --prelude ~/none --report tap=~/docs/d.md ~/docs").hasStatus(2);
    assertThat(suite.read("docs/d.md")).startsWith("```sh");
  }

  @ParameterizedTest
  @ValueSource(strings = {"impl.sh", "build.sh", "tidy.sh", "library"})
  void neitherAReportNorARejectionReplacesAScriptThatACommandNames(String file) throws IOException {
    suite
        .write(file, "cat")
        .write(
            "t.md",
            pragma("Implementation \"it\" is built by shell command \"sh ~/build.sh\"")
                + implementedBy("cd ~ && sh impl.sh %(test-arguments)")
                + testsFor("F")
                + pragma("Outputs are compared after shell command \"sh %(document-dir)/tidy.sh\"")
                + pragma("Arguments are \"--load=~/library\"")
                + echo("a"));
    suite.run("--report tap=~/" + file + " ~/t.md").hasStatus(2).tells("would replace");
    suite.run("--report tap=~/" + file + " ~/t.md ~/missing.md").hasStatus(2);
    assertThat(suite.read(file)).isEqualTo("cat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--merge ~/r.json", "--rerun-failed ~/r.json ~/t.md"})
  void onlyNewerResultsReplaceThoseThatAreRead(String reading) throws IOException {
    suite.write("t.md", document("true", echo("a"))).run("--report json=~/r.json ~/t.md");
    suite.run("--report html=~/r.json " + reading).hasStatus(2).tells("would replace");
    suite.run("--report json=~/r.json " + reading).hasTotals(1, 1);
  }
}
