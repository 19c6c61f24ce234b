package dev.falderal.run;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormaliserCacheTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j3 --independent"})
  void anExpectationIsNormalisedOnceForAllImplementations(String jobs) throws IOException {
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md",
                named("a", "echo OK")
                    + named("b", "echo Ok")
                    + named("c", "echo wrong")
                    + testsFor("F")
                    + pragma(
                        "Outputs are compared after shell command \"tee -a ~/log | tr A-Z a-z\"")
                    + block("| body", "= oK"));
    command.run(jobs + " ~/t.md").hasTotals(3, 1);
    assertThat(command.read("log").lines()).containsExactlyInAnyOrder("oK", "OK", "Ok", "wrong");
  }

  /** Each normaliser waits for the other to start, so both find the same text in their file. */
  @Test
  void aSecondTryDoesNotReuseAnAnswerThatWasMadeInParallel() throws IOException {
    String sharesAFile =
        "cat > ~/scratch; echo >> ~/starts; until [ $(wc -l < ~/starts) -ge 2 ]; do sleep 0.01; done; sort ~/scratch";
    new InProcess(folder)
        .write(
            "t.md",
            document(
                "cat",
                pragma("Outputs are compared after shell command \"" + sharesAFile + "\""),
                block("| b", "| a", "= a", "= b"),
                block("| d", "| c", "= c", "= d")))
        .run("-j2 ~/t.md")
        .hasTotals(2, 0);
  }

  @Test
  void aNormaliserThatFailedIsAskedAgain() throws IOException {
    new InProcess(folder)
        .write(
            "t.md",
            named("a", "echo OK")
                + named("b", "echo OK")
                + testsFor("F")
                + pragma(
                    "Outputs are compared after shell command \"mkdir ~/once && exit 1; tr A-Z a-z\"")
                + block("| body", "= ok"))
        .run("~/t.md")
        .hasTotals(2, 1);
  }

  @Test
  void forgetsOldTextsButNotOneThatIsStillInUse() {
    NormaliserCache cache = new NormaliserCache();
    HelperCommand command = new HelperCommand(new Location("t.md", 1), "cat");
    List<Character> asked = new ArrayList<>();
    for (char letter : "eaebecedefegeha".toCharArray()) {
      cache.get(
          command,
          String.valueOf(letter).repeat(5 << 20),
          () -> {
            asked.add(letter);
            return Outcome.finished(true, "", "");
          });
    }
    assertThat(asked).containsExactly('e', 'a', 'b', 'c', 'd', 'f', 'g', 'h', 'a');
  }
}
