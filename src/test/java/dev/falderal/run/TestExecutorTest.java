package dev.falderal.run;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestExecutorTest {
  @TempDir Path folder;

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
