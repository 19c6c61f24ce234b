package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.falderal.CaseResult.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
  @TempDir Path folder;

  private Suite.Builder suiteOf(String text) throws IOException {
    return Suite.builder().documents(Files.writeString(folder.resolve("t.md"), text));
  }

  @Test
  void runsJavaFunctionsBesideCommands() throws IOException {
    List<CaseResult> results =
        suiteOf(document("rev", "# Top\n\n", echo("ab")))
            .implementation("F", "java", (body, input) -> body + input + "\r\n")
            .build()
            .run();
    assertThat(results)
        .extracting(it -> it.testCase().implementation(), CaseResult::verdict, CaseResult::actual)
        .containsExactly(tuple("t", Verdict.FAIL, "output:\nba"), tuple("java", Verdict.PASS, ""));
    assertThat(results.get(0).testCase())
        .extracting(Case::line, Case::headings, Case::functionality)
        .containsExactly(7, List.of("Top"), "F");
  }

  @Test
  void aFunctionGetsTheArgumentsOrThereIsAWarning() throws IOException {
    try (Suite suite =
        suiteOf(testsFor("F") + pragma("Arguments are \"-v 'a b'\"") + block("| x", "= x[-v, a b]"))
            .implementationWithArguments("F", "with", (body, input, arguments) -> body + arguments)
            .implementation("F", "without", (body, input) -> body)
            .build()) {
      assertThat(suite.run()).map(CaseResult::verdict).containsExactly(Verdict.PASS, Verdict.FAIL);
      assertThat(suite.warnings())
          .singleElement()
          .asString()
          .contains("on without, the arguments were not delivered");
    }
  }

  @Test
  void anExceptionIsAnErrorAndACrashIsNot() throws IOException {
    Interpreter interpreter =
        (body, input) ->
            switch (body) {
              case "throw" -> throw new IOException("bad " + input);
              case "overflow" -> throw new StackOverflowError();
              case "hang" -> new LinkedBlockingQueue<String>().take();
              default -> null;
            };
    String text =
        testsFor("F")
            + block("| throw", "+ thing", "? thing")
            + block("| overflow", "? ")
            + block("| null", "? ")
            + block("| hang", "? ");
    Suite.Builder builder =
        suiteOf(text).implementation("F", "java", interpreter).timeout(Duration.ofSeconds(1));
    assertThat(builder.build().run())
        .extracting(CaseResult::verdict)
        .containsExactly(Verdict.PASS, Verdict.ERROR, Verdict.ERROR, Verdict.TIMEOUT);
    try (Suite exact = builder.exactErrors().build()) {
      assertThat(exact.run(exact.cases().get(0)).isFailure()).isTrue();
    }
  }

  @Test
  void aBadDocumentIsAnExceptionAndASlipAWarning() throws IOException {
    assertThatThrownBy(suiteOf(document("cat", block("| a")))::build)
        .isInstanceOf(SuiteException.class)
        .hasMessageContaining("t.md:5");
    assertThat(suiteOf(document("cat", echo("a"), "  | b\n  = b\n")).build().warnings())
        .singleElement()
        .asString()
        .contains("t.md:8");
  }

  @Test
  void anInterruptIsNeverAShortListOfResults() throws IOException {
    Suite suite = suiteOf(document("cat", echo("a"))).build();
    Thread.currentThread().interrupt();
    assertThatThrownBy(suite::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
