package dev.falderal.run;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.falderal.cli.InProcess;
import dev.falderal.compare.TextComparison;
import dev.falderal.engine.Engine;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Expectation;
import dev.falderal.model.Plan;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestReader;
import dev.falderal.model.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestExecutorTest {
  @TempDir Path folder;

  @Test
  void eachRunIsJudgedByItsOwnExpectation() throws Exception {
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md",
                named("a", "echo a")
                    + named("b", "echo b")
                    + named("c", "echo a")
                    + testsFor("F")
                    + echo("x"));
    TestReader expectsTheName =
        new TestReader() {
          @Override
          public TestContent read() {
            return readFor("nobody");
          }

          @Override
          public TestContent readFor(String implementation) {
            return TestContent.of(
                "",
                null,
                new Expectation.Success(implementation, null, false, TextComparison.DEFAULT_RULES));
          }
        };

    try (Engine engine = command.engine("~/t.md", it -> {})) {
      DocumentSet read = engine.read();
      Document document = read.documents().get(0);
      Plan plan =
          engine.plan(
              DocumentSet.of(
                  List.of(
                      document.withTests(
                          List.of(document.tests().get(0).withContent(expectsTheName)))),
                  List.of()));

      assertThat(engine.run(plan, Set.of(), new RunListener() {}).results())
          .extracting(RunResult::verdict, RunResult::expected)
          .containsExactly(
              tuple(Verdict.PASS, "output:\na"),
              tuple(Verdict.PASS, "output:\nb"),
              tuple(Verdict.FAIL, "output:\nc"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"that succeed", "that fail", "on which implementations agree"})
  void aTestWhoseFileIsGoneIsNotRunAndDoesNotPass(String clause) throws IOException {
    new InProcess(folder)
        .write("a.in", "a")
        .write(
            "t.md",
            named("a", "rm -f ~/a.in; cat")
                + named("b", "cat")
                + testsFor("F")
                + echo("x")
                + pragma("Tests are the files \"~/*.in\" " + clause))
        .run("~/t.md")
        .hasTotals(4, 2)
        .prints(
            "Expected: what the test's files say, which could not be read",
            "a.in: error: cannot read it");
  }
}
