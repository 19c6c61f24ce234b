package dev.falderal.update;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemporaryPathsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"echo $0; echo e >&2; exit 1", "echo o; echo $0 >&2; exit 1", "echo $0"})
  void noneIsWrittenFromEitherStream(String body) throws IOException {
    String text = document("sh %(test-body-file)", block("| " + body, "= old"));
    InProcess suite = new InProcess(folder).write("t.md", text);
    suite.run("--update ~/t.md").hasStatus(1).tells("names a temporary file");
    assertThat(suite.read("t.md")).isEqualTo(text);
  }

  @Test
  void norIntoAnErrorFile() throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write("a.sh", "echo new; echo $1 >&2")
            .write("a.out", "old")
            .write(
                "t.md",
                document(
                    "sh %(test-body-file) %(temp-dir)",
                    pragma(
                        "Tests are the files \"~/*.sh\" that succeed",
                        "with output in \"%(stem).out\" with error in \"%(stem).err\"")));
    suite.run("--update ~/t.md").hasStatus(1).tells("names a temporary file");
    assertThat(suite.read("a.err")).isNull();
  }
}
