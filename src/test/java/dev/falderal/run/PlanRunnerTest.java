package dev.falderal.run;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanRunnerTest {
  /** A test's body is its name. It counts its tries, and passes as its name says. */
  private static final String SCRIPT =
      """
      read -r name
      echo >> ~/$name
      tries=$(wc -l < ~/$name)
      case $name in
        pass*) echo ok ;;
        fail*) echo wrong ;;
        slow*) sleep 1.1; echo wrong ;;
        flaky*) [ $tries = 1 ] && echo wrong || echo ok ;;
        varies*) echo wrong $tries ;;
      esac
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # options  | pragma           | early  | tests              | verdict and tries of each | ending
      -j1        |                  |        | pass1 fail pass2   | pass 1, fail 1, pass 1    | COMPLETE
      -j2        |                  |        | pass1 fail pass2   | pass 1, fail 2, pass 1    | COMPLETE
      -j2        |                  |        | fail               | fail 1                    | COMPLETE
      -j2        | runs alone       |        | pass1 fail         | pass 1, fail 1            | COMPLETE
      -j2        | runs in parallel |        | pass1 flaky        | pass 1, fail 1            | COMPLETE
      -j2 --independent |           |        | pass1 flaky        | pass 1, fail 1            | COMPLETE
      -j2 --independent | runs alone | pass2 | pass1 pass2        | pass 1, pass 2            | COMPLETE
      -j2        |                  |        | pass1 flaky pass2  | pass 2, pass 3, pass 2    | COMPLETE
      -j2        |                  |        | pass1 varies       | pass 2, fail 3            | COMPLETE
      --fail-fast|                  |        | pass1 fail pass2   | pass 1, fail 1            | FAILED_FAST
      --fail-fast|                  |        | pass1 fail         | pass 1, fail 1            | COMPLETE
      -j1        |                  | pass2  | pass1 pass2        | pass 1, pass 1            | COMPLETE
      -j1        |                  | flaky  | pass1 flaky        | pass 1, pass 2            | COMPLETE
      -j1        | runs alone       | pass2  | pass1 pass2        | pass 1, pass 2            | COMPLETE
      """)
  void triesARunAgainOnlyWhereItsVerdictIsInDoubt(
      String options,
      String pragma,
      String early,
      String tests,
      String expected,
      SuiteResults.Ending ending)
      throws Exception {
    InProcess command = suite(requireNonNullElse(pragma, ""), tests);

    try (Engine engine = command.engine(options + " ~/t.md", it -> {})) {
      Plan plan = engine.plan(engine.read());
      Set<TestRun.Key> first =
          plan.runs().stream()
              .filter(run -> run.test().body().equals(early))
              .map(TestRun::key)
              .collect(Collectors.toSet());
      SuiteResults suite = engine.run(plan, plan.groups(), first, new RunListener() {});

      assertThat(suite.results())
          .map(it -> it.verdict().word() + " " + command.read(it.test().body()).length())
          .containsExactly(expected.split(", "));
      assertThat(suite.ending()).isEqualTo(ending);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "--update-known-failures, 2", "--update, 2"})
  void triesAKnownFailureAgainOnlyBeforeAFileIsRewritten(String option, int tries)
      throws IOException {
    InProcess command = suite("", "pass fail");
    command.run("--known-failures ~/known --update-known-failures ~/t.md");
    command.write("fail", "").run("-j2 --known-failures ~/known ~/t.md " + option).hasTotals(2, 0);
    assertThat(command.read("fail")).hasSize(tries);
  }

  private InProcess suite(String pragma, String tests) throws IOException {
    String[] blocks =
        Stream.of(tests.split(" ")).map(name -> block("| " + name, "= ok")).toArray(String[]::new);
    return new InProcess(folder)
        .write("it.sh", SCRIPT)
        .write("t.md", pragma("Implementation \"it\" " + pragma) + document("sh ~/it.sh", blocks));
  }

  @Test
  void independentRunsOverlapThoughTheirCommandWritesAFixedPath() throws IOException {
    // Each test waits for the other to start, so they pass only together.
    new InProcess(folder)
        .write(
            "t.md",
            document(
                "sh 2> ~/log",
                block("| touch ~/a; until [ -e ~/b ]; do sleep 0.01; done; echo ok", "= ok"),
                block("| touch ~/b; until [ -e ~/a ]; do sleep 0.01; done; echo ok", "= ok")))
        .run("-j2 --independent --timeout 20 ~/t.md")
        .hasTotals(2, 0)
        .isSilent();
  }

  @ParameterizedTest
  @CsvSource({"-j2, slow1 slow2, true", "-j2, fail1 fail2, false", "-j3, slow1 slow2 flaky, false"})
  void namesIndependentIfSecondTriesWereSlowAndChangedNothing(
      String options, String tests, boolean isNamed) throws IOException {
    String notes = suite("", tests).run(options + " ~/t.md").err();
    assertThat(notes.lines().filter(it -> it.contains("--independent"))).hasSize(isNamed ? 1 : 0);
  }

  @Test
  void doesNotNameIndependentBesideACommandThatWritesAFixedPath() throws IOException {
    String notes =
        suite("", "slow1 slow2")
            .write("other.md", implementedBy("echo ok | tee ~/shared"))
            .run("-j2 ~/t.md ~/other.md")
            .tells("changed nothing", "runs in parallel`")
            .err();
    assertThat(notes).doesNotContain("--independent");
  }
}
