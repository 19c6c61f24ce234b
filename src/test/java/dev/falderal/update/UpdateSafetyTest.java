package dev.falderal.update;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.UserFiles;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.run.RunListener;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an update must keep of the user's files, and whom it must tell. */
class UpdateSafetyTest {
  private static final String PAIRED =
      pragma("Tests are the files \"~/*.sh\" with output in \"%(stem).out\"");

  @TempDir Path folder;

  private InProcess paired(String body) throws IOException {
    return new InProcess(folder)
        .write("t.md", document("sh", PAIRED))
        .write("b.sh", body)
        .write("b.out", "old\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, '\r\n'",
    "UTF-8, true, '\n'",
    "UTF-16LE, true, '\r\n'",
    "UTF-16BE, true, '\n'"
  })
  void anExpectationFileKeepsItsForm(Charset charset, boolean hasMark, String lineEnd)
      throws IOException {
    InProcess suite = paired("printf 'é\\r\\nnew\\n'");
    String form = (hasMark ? "\uFEFF" : "") + "é" + lineEnd + "%s" + lineEnd;
    Files.writeString(folder.resolve("b.out"), form.formatted("old"), charset);

    suite.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(folder.resolve("b.out")).hasBinaryContent(form.formatted("new").getBytes(charset));
  }

  /** A space ends a line, and # is a comment. */
  @ParameterizedTest
  @CsvSource({
    "1 # 2 9, 1 2 3, 1 # 2 3",
    "1 # 2 9, 0 1 2, 0 1 # 2",
    "1 # 2, 8 9, 8 # 9",
    "0 1 # 2, 1 2 3 4, 1 # 2 3 4",
    "1 # 2, 2, # 2"
  })
  void aCommentStaysBetweenItsLines(String before, String output, String after) throws IOException {
    String cases =
        pragma(
            "Tests are the cases in \"~/a.t\"",
            "where \"^==\" starts a test",
            "where \"^--\" starts the output",
            "where \"^#\" is a comment");
    String form = "== " + output + " -- %s ";
    InProcess suite =
        new InProcess(folder)
            .write("t.md", document("cat", cases))
            .write("a.t", form.formatted(before).replace(' ', '\n'));

    suite.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(suite.read("a.t").replace('\n', ' ')).isEqualTo(form.formatted(after));
  }

  @Test
  void aFileKeepsItsHardLinks() throws IOException {
    InProcess suite = paired("echo a");
    Files.createLink(folder.resolve("link"), folder.resolve("b.out"));

    suite.run("--update ~/t.md").hasTotals(1, 0);
    assertThat(suite.read("link")).isEqualTo("a\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "c"})
  void aFileThatIsSavedBeforeOrAfterItsTestRunsIsLeftAlone(String saver) throws IOException {
    InProcess suite =
        paired("echo new").write(saver + ".sh", "echo mine > ~/b.out").write(saver + ".out", "");

    suite.run("--update ~/t.md").hasTotals(2, 1).tells("b.out changed while the tests ran");
    assertThat(suite.read("b.out")).isEqualTo("mine\n");
  }

  @Test
  void aFileThatIsSavedDuringTheBuildIsLeftAlone() throws IOException {
    InProcess suite = paired("echo new");
    suite.write(
        "t.md",
        pragma("Implementation \"it\" is built by shell command \"echo mine > ~/b.out\"")
            + suite.read("t.md"));

    suite.run("--update ~/t.md").hasTotals(1, 1).tells("b.out changed while the tests ran");
  }

  @Test
  void aHardLinkToAnotherExpectationIsLeftAlone() throws IOException {
    InProcess suite = paired("echo new").write("a.sh", "echo old");
    Files.createLink(folder.resolve("a.out"), folder.resolve("b.out"));

    suite.run("--update ~/t.md").hasTotals(2, 1).tells("another test's expectation");
  }

  @Test
  void anErrorThatAPipeHidesDoesNotEmptyAFile() throws IOException {
    paired("no-such-command | cat").run("--update ~/t.md").hasTotals(1, 1).tells("only an error");
  }

  @Test
  void aSignalStopsItBetweenTwoFiles() throws Exception {
    InProcess suite = paired("echo new").write("a.sh", "echo new").write("a.out", "old\n");
    Cancellation signal = new Cancellation();
    try (Engine engine = new Engine(suite.settings("--update ~/t.md"), signal, it -> {})) {
      DocumentSet read = engine.read();
      ExpectationFileGuard guard = new ExpectationFileGuard(read);
      Plan plan = engine.plan(read);
      SuiteResults results = engine.run(plan, plan.groups(), Set.of(), new RunListener() {});
      UpdateProposal proposal = engine.propose(plan, results, guard, test -> true);
      assertThat(suite.read("a.out")).isEqualTo("old\n");

      assertThat(
              engine
                  .save(proposal, plan, results, UserFiles::apply, change -> signal.request())
                  .results()
                  .ending())
          .isEqualTo(SuiteResults.Ending.INTERRUPTED);
    }
    assertThat(List.of(suite.read("a.out"), suite.read("b.out"))).containsExactly("new\n", "old\n");
  }

  @ParameterizedTest
  @CsvSource({
    "true, --implementation beta, alpha",
    "false, '', alpha",
    "true, --reference beta, ''",
    "true, -c F -f F:shell\\ command\\ \\\"rev\\\", 'alpha, beta'"
  })
  void anImplementationThatIsNotRunIsNamedAtEachChange(String gate, String options, String named)
      throws IOException {
    String definitions =
        pragma("Implementation \"alpha\"") + gated("cat", gate) + named("beta", "rev");
    Exit exit =
        new InProcess(folder)
            .write("t.md", definitions + testsFor("F") + echo("ab") + echo("cd"))
            .run("--update ~/t.md " + options);

    assertThat(exit.out().lines().filter(it -> it.contains("updated")))
        .hasSize(2)
        .allMatch(it -> it.endsWith(named.isEmpty() ? "\"" : "not run: " + named));
  }

  @Test
  void aFileThatCannotBeReachedIsNotAbsent() throws IOException {
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (String clause :
        List.of(
            "with output in \"~/loop/a\" or else \"\"",
            "except if \"~/loop/a\" exists that succeed")) {
      paired("true")
          .write("t.md", document("sh", pragma("Tests are the files \"~/*.sh\" " + clause)))
          .run("~/t.md")
          .hasStatus(1)
          .tells("loop/a: error: cannot");
    }
  }
}
