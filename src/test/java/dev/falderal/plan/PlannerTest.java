package dev.falderal.plan;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  @TempDir Path folder;

  /** Implementation a skips the first test, b takes every test, and c has a closed gate. */
  private InProcess suite() throws IOException {
    return new InProcess(folder)
        .write(
            "impl.md",
            pragma("Implementation \"a\" skips \"first\"")
                + implementedBy("cat")
                + named("b", "cat")
                + pragma("Implementation \"c\"")
                + gated("cat", "false"))
        .write("first.md", testsFor("F") + echo("1"))
        .write("second.md", testsFor("F") + echo("2"))
        .write(
            "later.md",
            testsFor("F") + pragma("The next test is skipped because \"later\"") + echo("3"))
        .write(
            "agree.md",
            testsFor("F") + pragma("Tests are the files \"~/*.in\" on which implementations agree"))
        .write(
            "missing.md",
            testsFor("F") + pragma("Tests are the files \"~/*.in\" with output in \"%(stem).out\""))
        .write("first.in", "1")
        .write("second.in", "2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~/second.md                                        | a; b; c: gate closed
      ~/first.md                                         | a: a skips "first"; b; c: gate closed
      ~/first.md --skip first                            | a: a skips "first"; b: --skip first; c: gate closed
      ~/later.md --skip later                            | a: later; b: later; c: gate closed
      ~/second.md --implementation b                     | b
      ~/second.md --implementation b --reference a       | a; b
      ~/second.md -c F -f 'F:shell command "cat"'        | command-line
      ~/agree.md ~/second.in                             | a; b; c: gate closed
      ~/agree.md ~/first.in                              | a: a skips "first"; b: no other implementation runs it; c: gate closed
      ~/agree.md ~/second.in --reference c               | a: the reference does not run it; b: the reference does not run it; c: gate closed
      ~/agree.md --reduce ~/first.in                     | a: a skips "first"; b; c: gate closed
      ~/agree.md --shard 2/2                             | a; b; c: gate closed
      ~/missing.md ~/second.in --update                  | a; b; c: gate closed
      ~/missing.md ~/second.in --list                    | a; b; c: gate closed
      ~/missing.md ~/first.in --implementation a         | a: a skips "first"
      """)
  void makesEachRunOrSaysWhyNot(String arguments, String runs) throws Exception {
    try (Engine engine = suite().engine("~/impl.md " + arguments, it -> {})) {
      assertThat(engine.plan(engine.read()).runs())
          .map(
              run -> run.implementation().name() + (run.isSkipped() ? ": " + run.skipReason() : ""))
          .containsExactly(runs.split("; "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~/impl.md ~/missing.md --list            | second.in:1: error: this test has no expectation
      ~/impl.md ~/missing.md --dump            | second.in:1: error: this test has no expectation
      ~/impl.md ~/agree.md --implementation b --list | these tests need two implementations
      ~/impl.md ~/first.md --known-failures ~/none --list | none
      ~/impl.md ~/missing.md                   | second.in:1: error: this test has no expectation: there is no second.out, as missing.md:3 asks
      ~/impl.md ~/agree.md --implementation b  | agree.md:3: error: these tests need two implementations
      ~/impl.md ~/first.md --implementation c  | the gate `false` at impl.md:11 failed
      ~/first.md                               | No implementations were found for the functionality 'F'
      ~/impl.md                                | No tests were found
      ~/impl.md ~/first.md -k F                | No functionalities were found
      """)
  void refusesAPlanThatWouldProveNothing(String arguments, String message) throws IOException {
    suite().run(arguments).hasStatus(1).tells(message);
  }
}
