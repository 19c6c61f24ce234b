package dev.falderal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.watch.Authorship.Response;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class AuthorshipTest {
  private static final Path FILE = Path.of("/work/file");

  private final Authorship authorship = new Authorship();

  private List<Response> changeInRounds(int count, IntFunction<Path> file, boolean isDocument) {
    List<Response> responses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      authorship.beginRound();
      responses.add(authorship.respondTo(file.apply(i), isDocument));
    }
    return responses;
  }

  @Test
  void aFileThatChangesInEveryRoundGetsALastRoundAndIsGivenUp() {
    authorship.meet(FILE, false);
    assertThat(changeInRounds(4, i -> FILE, false))
        .containsExactly(Response.RESTART, Response.REPEAT, Response.GIVE_UP, Response.IGNORE);
  }

  @Test
  void aFileThatAWholeRoundLeftAloneMayBeSavedAgainAndAgain() {
    authorship.meet(FILE, false);
    authorship.completeRound();
    assertThat(changeInRounds(10, i -> FILE, false)).containsOnly(Response.RESTART);
  }

  @Test
  void aFileMadeDuringARoundIsTheTestsUntilItIsSavedBetweenTwo() {
    assertThat(changeInRounds(2, i -> FILE, false)).containsOnly(Response.IGNORE);
    authorship.vouchFor(FILE);
    assertThat(changeInRounds(1, i -> FILE, false)).containsOnly(Response.RESTART);
  }

  @Test
  void aNewDocumentCountsButNotOneForEveryRound() {
    assertThat(changeInRounds(4, i -> Path.of("/work/" + i + ".md"), true))
        .startsWith(Response.RESTART)
        .endsWith(Response.IGNORE);
  }
}
