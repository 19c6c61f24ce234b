package dev.falderal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.watch.TestWrittenFiles.Response;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class TestWrittenFilesTest {
  private static final Path FILE = Path.of("/work/file");

  private final TestWrittenFiles testWrittenFiles = new TestWrittenFiles();

  private List<Response> changeInRounds(int count, IntFunction<Path> file, boolean isDocument) {
    List<Response> responses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      testWrittenFiles.beginRound();
      responses.add(testWrittenFiles.respondTo(file.apply(i), isDocument));
    }
    return responses;
  }

  @Test
  void aFileThatChangesInEveryRoundGetsALastRoundAndIsGivenUp() {
    testWrittenFiles.addExisting(FILE, false);
    assertThat(changeInRounds(4, i -> FILE, false))
        .containsExactly(Response.RESTART, Response.REPEAT, Response.GIVE_UP, Response.IGNORE);
  }

  @Test
  void aFileThatAWholeRoundLeftAloneMayBeSavedAgainAndAgain() {
    testWrittenFiles.addExisting(FILE, false);
    testWrittenFiles.completeRound();
    assertThat(changeInRounds(10, i -> FILE, false)).containsOnly(Response.RESTART);
  }

  @Test
  void aFileMadeDuringARoundIsTheTestsUntilItIsSavedBetweenTwo() {
    assertThat(changeInRounds(2, i -> FILE, false)).containsOnly(Response.IGNORE);
    testWrittenFiles.markSavedByUser(FILE);
    assertThat(changeInRounds(1, i -> FILE, false)).containsOnly(Response.RESTART);
  }

  @Test
  void aNewDocumentCountsButNotOneForEveryRound() {
    assertThat(changeInRounds(4, i -> Path.of("/work/" + i + ".md"), true))
        .startsWith(Response.RESTART)
        .endsWith(Response.IGNORE);
  }
}
