package dev.falderal.report;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echoes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GithubReportTest {
  @Test
  void anErrorAboutTheRoundComesFirst(@TempDir Path folder) throws IOException {
    Exit exit =
        new InProcess(folder)
            .write("t.md", document("false", echoes(2)))
            .run("--format github --fail-fast ~/t.md");

    assertThat(exit.out())
        .startsWith("::error title=falderal::Testing terminated")
        .contains("::error file=");
  }
}
