package dev.falderal.plan;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import dev.falderal.testing.MixedSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestSelectionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~/plain.md                           | plain.md:5 plain.md:10
      ~/plain.md:6                         | plain.md:5
      ~/plain.md:11 ~/plain.md:5           | plain.md:5 plain.md:10
      ~/plain.md:0 ~/suite.md:3            | suite.md:3
      ~/plain.md --filter Deep             | plain.md:10
      ~/plain.md --filter "Top > Deep"     | plain.md:10
      ~/plain.md --shard 2/2               | plain.md:10
      ~/suite.md:6                         | t/one.in:1 t/sub/two.in:1
      ~/suite.md:8                         | spec.txt:3 spec.txt:9
      ~/suite.md:10                        | cases.txt:2 cases.txt:4 cases.txt:4 suite.md:10
      ~/suite.md ~/t/one.in                | t/one.in:1
      ~/suite.md ~/t/one.in:2              | t/one.in:1
      ~/suite.md ~/t/sub                   | t/sub/two.in:1
      ~/suite.md ~/t --filter two          | t/sub/two.in:1
      ~/suite.md ~/spec.txt:11             | spec.txt:9
      ~/suite.md ~/cases.txt:2             | cases.txt:2
      ~/suite.md:3 ~/t/sub                 | suite.md:3 t/sub/two.in:1
      ~/suite.md:0 ~/t/sub                 | t/sub/two.in:1
      ~/suite.md ~/t/sub ~/plain.md        | t/sub/two.in:1 plain.md:5 plain.md:10
      ~/suite.md ~/t/sub ~/plain.md:10     | t/sub/two.in:1 plain.md:10
      """)
  void picksWhatTheArgumentsName(String arguments, String picked) throws Exception {
    InProcess command = MixedSuite.in(folder);
    try (Engine engine = command.engine("~/impl.md " + arguments, it -> {})) {
      assertThat(engine.plan(engine.read()).runs())
          .map(run -> command.relative(run.test().location()))
          .containsExactly(picked.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~/plain.md:3               | plain.md:3: error: no tests are on this line
      ~/suite.md ~/spec.txt:1    | spec.txt:1: error: no tests are on this line
      ~/plain.md --filter absent | no tests match the selection
      ~/suite.md ~/listing       | listing: error: this file has no pragmas
      """)
  void aSelectionOfNothingIsAnError(String arguments, String message) throws IOException {
    MixedSuite.in(folder).run("~/impl.md " + arguments).hasStatus(1).tells(message);
  }

  @Test
  void anUnknownFileIsAnErrorThoughALaterTestFileReadsAsABadDocument() throws IOException {
    MixedSuite.in(folder)
        .write("t/one.in", pragma("Tests for functionality \"F\"") + block("= only an expectation"))
        .run("~/impl.md ~/suite.md ~/listing ~/t/one.in")
        .tells("listing: error: this file has no pragmas");
  }

  @ParameterizedTest
  @CsvSource({
    "~/suite.md ~/link/spec.txt:11, spec.txt, line 9",
    "~/plain.md ~/link/plain.md:10, plain.md, line 10"
  })
  void aLineMayBeNamedThroughALinkedFolder(String arguments, String file, String line)
      throws IOException {
    InProcess command = MixedSuite.in(folder);
    Files.createSymbolicLink(folder.resolve("link"), folder);

    command.run("~/impl.md " + arguments).hasTotals(1, 1).prints(file + ", " + line);
  }
}
