package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchIT extends Workspace {
  private static final String IDLE = "watching for changes";

  private Running watching;
  private int rounds;

  private void watch(String... arguments) {
    watching =
        start(Stream.concat(Stream.of("--watch"), Stream.of(arguments)).toArray(String[]::new));
  }

  private static int count(String part, String text) {
    return text.split(Pattern.quote(part), -1).length - 1;
  }

  /** Waits for one more round to end undisturbed, and gives the output from its totals on. */
  private String round() {
    rounds++;
    Await.until("round " + rounds, () -> count(IDLE, watching.err()) >= rounds);
    return watching.out().substring(Math.max(0, watching.out().lastIndexOf("Total")));
  }

  /** That no round starts can only be shown by giving one time to. */
  private void assertRests() throws InterruptedException {
    Thread.sleep(1000);
    assertThat(watching.err()).endsWith(IDLE + "\n");
    assertThat(count(IDLE, watching.err())).as(watching.err()).isEqualTo(rounds);
  }

  @Test
  void aTestThatFailingFastHadNotReachedIsNoNews() {
    write("t.md", document("rev", echo("ab"), echo("c")));
    watch("--fail-fast", "t.md");
    round();
    write("t.md", document("cat", echo("ab"), echo("c")));
    assertThat(round()).endsWith("Newly passing: 1 run\n  t.md:5 on t: ab\n");
  }

  @Test
  void saysWhatNewlyFailsAndPassesAndOutlivesABrokenDocument() throws Exception {
    write("t.md", document("cat", echo("a"), echo("b")));
    watch("t.md");
    assertThat(round()).contains("failures: 0").doesNotContain("ewly");

    write("t.md", document("cat", echo("a"), block("| b", "= c")));
    assertThat(round()).endsWith("Newly failing: 1 run\n  t.md:8 on t: b\n");

    write("t.md", document("cat", block("| a")));
    round();
    assertThat(watching.err()).contains("t.md:5: error: test body must be followed");

    write("new", document("tr b c", echo("a"), block("| b", "= c")));
    shell("mv new t.md");
    assertThat(round()).endsWith("Newly passing: 1 run\n  t.md:8 on t: b\n");

    shell("touch t.md");
    assertThat(round()).endsWith("Nothing newly fails or passes.\n");
    watching.signal("TERM").finish().hasStatus(143);
  }

  @Test
  void followsAProgramThatIsMadeReplacedOrBehindALink() {
    write("t.md", document("sh build/run", echo("a")));
    watch("t.md");
    assertThat(round()).contains("failures: 1");
    write("build/run", "cat");
    assertThat(round()).contains("failures: 0");
    write("next/real", "false");
    shell(
        "ln -s ../elsewhere/real next/run; mkdir elsewhere; mv next/real elsewhere; mv build old; mv next build");
    assertThat(round()).contains("failures: 1");
    write("elsewhere/real", "cat");
    assertThat(round()).contains("failures: 0");
  }

  @Test
  void watchesFoldersAndPassesOverLitter() throws Exception {
    write("spec/t.md", document("cat", echo("a")));
    write("src/old", "");
    watch("--watch-path", "src", "spec");
    round();
    List.of("spec/notes.txt", "spec/.t.md.swp", "src/old~", "src/.git/index", "other")
        .forEach(name -> write(name, ""));
    assertRests();
    write("spec/deep/er/u.md", testsFor("F") + echo("b"));
    assertThat(round()).contains("runs: 2");
    write("src/a/b/new", "");
    round();
    shell("rm src/old");
    round();
    assertThat(watching.err()).contains("src/a/b/new changed", "src/old changed");
  }

  @Test
  void startsOverWhenAChangeComesDuringARound() {
    write("run", "echo $$ > pid; exec sleep 600");
    write("t.md", document("sh run", echo("a")));
    watch("t.md");
    Await.until("the run", () -> exists("pid"));
    write("run", "cat");
    assertThat(round()).contains("failures: 0");
    assertDead("pid");
    assertThat(watching.out()).containsOnlyOnce("Total").doesNotContain("PREMATURELY");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a test", "a listing"})
  void aTestFileThatIsCreatedDuringARoundIsRun(String slow) {
    String wait = "touch started; until [ -e go ]; do sleep 0.05; done";
    String listing =
        "echo '{\"body\": \"\", \"status\": 0}'; " + (slow.equals("a test") ? "" : wait);
    write("s/a.sh", wait);
    write("list.sh", listing);
    write(
        "t.md",
        document(
            "sh",
            Documents.pragma("Tests are the files \"s/*.sh\" that succeed"),
            Documents.pragma("Tests are listed by shell command \"sh list.sh\"")));
    watch("t.md");
    Await.until("the round", () -> exists("started"));
    write("s/b.sh", "false");
    write("go", "");
    Await.until("the new test", () -> watching.out().contains("runs: 3, failures: 1"));
  }

  @Test
  void filesThatTheTestsMakeAndReportsStartNoRound() throws Exception {
    write("visible", "");
    write("run", "date +%N >> log; mktemp made.XXXXXX > /dev/null; cat");
    write("t.md", document("tee visible | sh run", echo("a")));
    watch("--watch-path", "..", "--report", "markdown=report.md", ".");
    round();
    assertRests();
    shell("touch t.md");
    round();
    assertRests();
    assertThat(read("log")).hasLineCount(2);
  }

  @Test
  void anOldFileThatTheTestsWriteIsFoundOut() throws Exception {
    write("log", "");
    write("run", "echo >> log; cat");
    write("t.md", document("sh run", echo("a")));
    watch("--watch-path", ".", "t.md");
    Await.until(
        "the note",
        () ->
            watching.err().matches("(?s).*log: note: this changes in every round.*" + IDLE + "\n"));
    rounds = count(IDLE, watching.err());
    assertRests();
    assertThat(read("log")).hasLineCount(3);
  }

  @Test
  void roundsLeaveNoProcessesFilesOrDescriptors() throws Exception {
    Programs.require(Files.isDirectory(Path.of("/proc/self/fd")), "/proc");
    write("t.md", document("cat %(test-body-file)", echoes(4)));
    watch("-j", "2", "t.md");
    File descriptors = new File("/proc/" + watching.process().pid() + "/fd");
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      round();
      open.add(descriptors.list().length);
      assertThat(watching.process().children()).isEmpty();
      assertThat(temporary).isEmptyDirectory();
      shell("touch t.md");
    }
    assertThat(open.get(11)).isLessThan(open.get(1) + 5);
  }

  @Test
  void refusesWhatItCannotWatch() {
    falderal("--watch", "-").hasStatus(2).tells("cannot read standard input");
    falderal("--watch", "--watch-path", "missing", "t.md").hasStatus(2).tells("'missing'");
    falderal("--watch", "--update", "t.md").hasStatus(2).tells("cannot be used with");
  }

  @Test
  void aFolderThatACommandNamesIsWatched() {
    write("lib/word", "a");
    write("t.md", document("find lib -type f -exec cat {} +", echo("a")));
    Running watching = start("--watch", "t.md");
    Await.until("the first round", () -> watching.err().contains("watching for"));
    write("lib/word", "b");
    Await.until("the second round", () -> watching.out().contains("Newly failing"));
    assertThat(watching.err()).contains("lib/word changed");
  }

  @Test
  void followsEveryFileThatDescribesATest() {
    write("s/a.t", "== A\necho a\n--\na\n");
    write("s/run.sh", "sh");
    write("s/b.sh", "echo b");
    write("s/want/b", "b");
    write("harness", "echo c\n");
    write("tidy.sh", "cat");
    write(
        "list",
        "{\"body\": [{\"file\": \"harness\"}, \"\"], \"file\": \"s/c\", \"output\": \"c\"}");
    write(
        "t.md",
        document(
            "cd %(test-dir) && sh run.sh",
            pragma("Outputs are compared after shell command \"sh tidy.sh\""),
            pragma(
                "Tests are the cases in \"s/*.t\"",
                "where \"^==\" starts a test",
                "where \"^--\" starts the output"),
            pragma(
                "Tests are the files \"s/b.*\"",
                "with output in \"%(dir)/%(implementation)/%(base)\" or \"%(dir)/want/%(base)\""),
            pragma("Tests are listed by shell command \"cat list\"")));
    watch("t.md");
    assertThat(round()).startsWith("Total test runs: 3, failures: 0");
    String[][] changes = {
      {"s/a.t", "== A\necho a\n--\nother\n", "1"},
      {"s/t/b", "other", "2"},
      {"harness", "echo other\n", "3"},
      {"tidy.sh", "cat > /dev/null", "0"},
      {"s/run.sh", "false", "3"}
    };
    for (String[] change : changes) {
      write(change[0], change[1]);
      assertThat(round()).as(change[0]).startsWith("Total test runs: 3, failures: " + change[2]);
    }
  }

  @Test
  void aLaterRoundThatRefusesAReportDoesNotWriteItEither() {
    write("s/a.sh", "true");
    write("s/a.out", "");
    write("t.md", document("sh", pragma("Tests are the files \"s/a.sh\" that succeed")));
    watch("--report", "tap=s/b.out", "t.md");
    round();
    write("s/b.out", "mine");
    write("s/b.sh", "echo mine");
    write(
        "t.md",
        document("sh", pragma("Tests are the files \"s/*.sh\" with output in \"%(stem).out\"")));
    Await.until("the refusal", () -> watching.err().matches("(?s).*would replace.*" + IDLE + ".*"));
    assertThat(read("s/b.out")).isEqualTo("mine");
  }
}
