package dev.falderal;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectMemoryIT extends Workspace {
  @BeforeEach
  void writeProject() {
    breaks("two");
    write("a.md", testsFor("F") + echo("one") + echo("two"));
    write("b.md", testsFor("F") + echo("three") + echo("four"));
    write("falderal-project.md", named("mine", "sh impl.sh") + pragma("Include \".\""));
  }

  private void breaks(String bodies) {
    write("impl.sh", "tee -a log | sed -E 's/" + bodies + "/wrong/'; echo >>log");
  }

  private long runsMadeBy(String... arguments) {
    write("log", "");
    falderal(arguments);
    return read("log").chars().filter(it -> it == '\n').count();
  }

  @Test
  void aPartialRoundUpdatesOnlyWhatItRan() {
    breaks("two|four");
    falderal("--last-failed").hasTotals(4, 2).tells("so all the tests are run");
    breaks("two");
    falderal("b.md").hasTotals(2, 0);
    falderal("--last-failed").hasTotals(1, 1).isSilent();
    falderal("--last-failed", "b.md").hasTotals(2, 0).tells("so all the tests are run");
    assertThat(read(".falderal/.gitignore")).isEqualTo("*\n");
  }

  @Test
  void aFailureThatWasEditedIsStillRun() {
    breaks("two|four");
    falderal().hasTotals(4, 2);
    write("a.md", testsFor("F") + echo("one") + echo("two more"));
    falderal("b.md").hasTotals(2, 1);
    falderal("--last-failed").hasTotals(2, 2);
  }

  @Test
  void theReportListsWhatAChangeBrokeAndMended() {
    assertThat(falderal("--format", "pretty").out()).doesNotContain("Newly");
    breaks("three");
    falderal("--format", "pretty")
        .prints("Newly failing (1):\n✗ b.md:3 on mine", "Newly passing (1):\n✓ a.md:6 on mine");
    assertThat(falderal("--format", "pretty").out()).doesNotContain("Newly");
  }

  @Test
  void knownFailuresShareThoseLists() {
    falderal("--known-failures", "k.txt", "--update-known-failures").hasStatus(0);
    breaks("two|one");
    falderal();
    breaks("three");
    assertThat(falderal("--format", "pretty", "--known-failures", "k.txt").out())
        .containsOnlyOnce("Newly failing")
        .containsOnlyOnce("Newly passing")
        .contains("✓ a.md:3 on mine\n! a.md:6 on mine");
  }

  @Test
  void onlyTheVeryFailureThatWasConfirmedNeedsNoSecondTry() {
    assertThat(runsMadeBy("-j2")).isEqualTo(5);
    assertThat(runsMadeBy("-j2")).isEqualTo(4);
    assertThat(runsMadeBy("-j2", "--known-failures", "k.txt", "--update-known-failures"))
        .isEqualTo(5);
    breaks("tw");
    assertThat(runsMadeBy("-j2")).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truncate -s -17 .falderal/[0-9a-f]*",
        "for f in .falderal/*; do rm $f; mkdir $f; done",
        "for f in .falderal/*; do rm $f; mkfifo $f; done",
        "rm -r .falderal; touch .falderal"
      })
  void damageMakesItRunMore(String damage) {
    falderal().hasTotals(4, 1);
    shell(damage).hasStatus(0);
    falderal("--last-failed").hasTotals(4, 1);
  }

  @Test
  void aPartialRoundDoesNotHideDamage() {
    breaks("two|four");
    falderal().hasTotals(4, 2);
    shell("truncate -s -1 .falderal/[0-9a-f]*").hasStatus(0);
    falderal("b.md").hasTotals(2, 1);
    falderal("--last-failed").hasTotals(3, 2);
  }

  @Test
  void roundsAtOnceKeepEachOthersResults() {
    breaks("...");
    shell("for t in a.md:3 a.md:6 b.md:3; do falderal $t & done; wait");
    falderal("--last-failed").hasTotals(3, 3);
  }

  @Test
  void nothingIsRememberedOutsideAProject() {
    falderal("--no-project", "--last-failed", ".").hasTotals(4, 1).tells("outside a project");
    assertThat(exists(".falderal")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ln -s own .falderal", "mkdir .falderal; ln -s ../own/.gitignore .falderal"})
  void noFileOfTheUsersIsReplacedThroughALink(String link) {
    write("own/.gitignore", "target\n");
    shell(link + "; falderal").hasTotals(4, 1);
    assertThat(read("own/.gitignore")).isEqualTo("target\n");
  }

  @Test
  void aFailureIsFollowedToAnotherFunctionality() {
    String other = Documents.implementedBy("G", "sh impl.sh") + testsFor("G") + echo("five");
    breaks("two|four");
    write("c.md", other);
    falderal().hasTotals(5, 2);
    breaks("two");
    write("a.md", testsFor("F") + echo("one"));
    write("c.md", other + echo("two"));
    falderal("--last-failed").hasTotals(2, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aFailingCopyIsFollowedWhenOtherCopiesComeOrGo(int passingCopies) {
    write("impl.sh", "cat; echo noise >&2");
    String failing = pragma("Standard error is empty unless expected") + echo("x");
    write("a.md", testsFor("F") + echo("x") + failing);
    falderal().hasTotals(4, 1);
    write("a.md", testsFor("F") + echo("x").repeat(passingCopies) + failing);
    falderal("--last-failed").hasTotals(passingCopies + 1, 1);
  }

  @Test
  void aWholeRoundKeepsWhatItKnowsOfOtherDocuments() {
    write("extra.txt", testsFor("F") + echo("two too"));
    falderal("extra.txt").hasTotals(1, 1);
    falderal().hasTotals(4, 1);
    falderal("--last-failed", ".", "extra.txt").hasTotals(2, 2);
  }

  @Test
  void testsThatHaveNeverBeenRunAreCounted() {
    falderal("a.md").hasTotals(2, 1);
    falderal("--last-failed").hasTotals(1, 1).tells("left out, though never run so far: 2 runs");
  }

  @Test
  void aRoundForgetsNothingOfAnImplementationThatItDidNotRun() {
    breaks("nothing");
    write("other.txt", named("other", "sh other.sh"));
    write("other.sh", "sed -E s/one\\|two/x/");
    falderal("other.txt").hasTotals(8, 2);
    write("a.md", testsFor("F") + echo("one") + echo("two more"));
    falderal().hasTotals(4, 0);
    write("other.sh", "sed s/two/x/");
    falderal("--last-failed", "other.txt").hasTotals(2, 1);
  }

  @Test
  void failuresThatAStaleLockConfirmedAreNotBelievedOnceItIsGone() {
    write("impl.sh", "mkdir lock 2>/dev/null || { cat >&2; exit 1; }; sleep 0.3; cat; rmdir lock");
    shell("mkdir lock; falderal -j4").hasTotals(4, 4);
    shell("rmdir lock; falderal -j4").hasTotals(4, 0);
  }
}
