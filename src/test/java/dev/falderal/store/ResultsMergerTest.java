package dev.falderal.store;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsMergerTest {
  @TempDir Path folder;

  @Test
  void aKnownFailureStaysListedUntilItPassesInEveryJob() throws IOException {
    String known = "--known-failures ~/known ";
    InProcess suite = new InProcess(folder).write("t.md", document("cat ~/answer", echo("right")));
    suite.run(known + "--update-known-failures --report json=~/fails.json ~/t.md").hasStatus(0);
    suite.write("answer", "right").run(known + "--report json=~/passes.json ~/t.md").hasStatus(1);

    suite.run(known + "--update-known-failures --merge ~/fails.json ~/passes.json").hasTotals(1, 0);
    assertThat(suite.read("known")).hasLineCount(2);
    suite.run(known + "--update-known-failures --merge ~/passes.json").hasTotals(1, 0);
    assertThat(suite.read("known")).hasLineCount(1);
  }
}
