package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.served;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ManualRunIT extends Workspace {
  private static final String SCRIPT = "sh %(test-body-file)";

  @Test
  void aPrintedCommandRunsInTheProjectsFolderAndLeavesTheUsersAlone() {
    write("falderal-project.md", named("mine", SCRIPT) + pragma("Include \"spec\""));
    write("spec/a.md", testsFor("F") + block("| cat; touch ran", "+ given", "= no"));
    Exit printed =
        shell("cd spec && falderal --print-command")
            .hasStatus(0)
            .prints("# a.md:3 on mine\n")
            .tells("kept in");
    assertThat(exists("ran")).isFalse();

    shell("cd spec\n" + printed.out() + "pwd").prints("given" + folder + "/spec\n");
    assertThat(exists("ran")).isTrue();
    shell("ls -ld $TMPDIR/*").prints("drwx------");
  }

  @Test
  void aServerGetsTheNearestCommand() {
    Programs.require("python3");
    write("up.py", "print(input().upper())");
    Exit python =
        test(served("fa-python-server up.py", echo("a")), "--print-command")
            .prints("\npython3 up.py < ");
    shell(python.out()).prints("A\n");
    shell(test(served("cat", echo("a")), "--print-command").out()).prints("\"body\":\"a\"");
  }

  @Test
  void aDebuggerHasTheTerminalAndOutlivesTheTimeoutAndCtrlC() throws IOException {
    String body =
        "| trap 'echo caught' INT; test -t 0 -a -t 1 && touch ready; read x; sleep 0.3; read x; echo got $x";
    write(
        "t.md", document(SCRIPT, pragma("Tests time out after 0.1 seconds"), block(body, "= no")));
    atTerminal(
            "--debug t.md",
            "until [ -e ready ]; do sleep 0.1; done; sleep 0.3; printf '\\003'; sleep 0.2; echo typed; echo typed; until grep -qs verdict screen; do sleep 0.1; done")
        .hasStatus(0)
        .prints("caught", "got typed", "gives no verdict");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aBodyOnStandardInputIsPointedOut() {
    test(document("rev; exit 3", echo("ab")), "--debug")
        .hasStatus(1)
        .prints("ba")
        .tells("the body takes standard input", "exit status 3");
  }

  @Test
  void aSignalEndsTheDebuggedCommand() throws Exception {
    write("t.md", document(SCRIPT, block("| echo $$ > new; mv new pid; sleep 60", "= no")));
    Running running = start("--debug", "t.md");
    Await.until("it starts", () -> exists("pid"));
    running.signal("TERM").finish().hasStatus(143);
    assertDead("pid");
  }

  @Test
  void debuggingTakesExactlyOneRun() {
    test(document("touch ran", echo("a"), echo("b")), "--debug")
        .hasStatus(2)
        .tells("t.md:5 on t", "t.md:8 on t");
    falderal("--debug", "--skip", "a", "t.md:5").hasStatus(2).tells("(skipped: ");
    assertThat(exists("ran")).isFalse();
  }

  @Test
  void aPrintedCommandIsPlainWhereItCanBeAndNeedsNoExpectation() {
    test(
            served("fa-java-server -cp 'lib/*' C %(test-body-text)", block("| =ls")),
            "--print-command")
        .prints("\njava -cp 'lib/*' C '=ls'\n");
    test(document("/bin/echo %(test-body-text)", echo("a\0b")), "--debug")
        .hasStatus(1)
        .tells("null character");
  }

  @Test
  void theOutputFileOfADebuggedCommandIsKept() {
    test(document("rev > %(output-file)", echo("ab")), "--debug").hasStatus(0).tells("kept in");
    shell("cat $TMPDIR/*/falderal_output_*").prints("ba");
  }
}
