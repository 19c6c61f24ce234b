package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.served;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerIT extends Workspace {
  private static final String SERVER =
      """
      import json, os, sys, time
      open("starts", "a").write("x")
      for line in sys.stdin.buffer:
          request = json.loads(line)
          def say(**reply):
              print(json.dumps({"id": request["id"], **reply}), flush=True)
          exec(request["body"])
      open("ends", "a").write("x")
      """;
  private static final String FINE = block("| say(output='a')", "= a");
  private static final String WAITS_FOR_TWO =
      block("| while len(open('starts').read()) < 2: time.sleep(0.01)", "| say(output='a')", "= a");
  private static final String TAKES_LOCK =
      block(
          "| import fcntl; lock = globals().get('lock') or open('lock', 'w')",
          "| while len(open('starts').read()) < 2: time.sleep(0.01)",
          "| try: fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB); say(output='a')",
          "| except OSError: say(error='busy')",
          "= a");

  @BeforeEach
  void writeServer() {
    Programs.require("python3");
    write("server.py", SERVER);
  }

  @Test
  void startsOnceAndEndsWithItsInput() {
    String echo = "| say(output=request['functionality'] + str(request['input']))";
    String both = block("| say(error='e', stdout='o')", "? e", "= o");
    test(served("python3 server.py", block(echo, "= FNone"), block("+ é\\", "= Fé\\"), both))
        .hasTotals(3, 0)
        .isSilent();
    assertThat(read("starts") + read("ends")).isEqualTo("xx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sys.exit('last words')                   | last words
      time.sleep(999)                          | timed out
      print('hello', flush=True)               | not valid JSON
      print('[]', flush=True)                  | should be an object
      say(error='a', id=77)                    | "id" should be 2
      say(error='a', output='b')               | either
      say(error=3)                             | should be a string
      say(error='a', status=0)                 | "status"
      say(error='a' * 200000)                  | --max-output
      """)
  void aBadReplyFailsOneTestAndRestartsIt(String body, String message) {
    test(
            served("python3 server.py", FINE, block("| " + body, "? "), FINE),
            "--timeout=3",
            "--max-output=100K")
        .hasTotals(3, 1)
        .prints("line 8", message);
    // A server that exits is tried once more.
    assertThat(read("starts")).isEqualTo(body.startsWith("sys.exit") ? "xxx" : "xx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sys.exit(1)", "time.sleep(0.3); sys.exit(1)"})
  void anExitAfterAReplyFailsNoOtherTest(String exit) {
    test(served("python3 server.py", block("| say(error='e'); " + exit, "? e"), FINE, FINE))
        .hasTotals(3, 0)
        .isSilent();
  }

  @Test
  void aServerThatKeepsDyingIsGivenUp() {
    Exit exit =
        test(served("sh -c 'echo x >> starts; echo no licence >&2'", Documents.echoes(20)))
            .hasTotals(20, 20)
            .tells("no licence");
    assertThat(exit.err()).containsOnlyOnce("given up");
    assertThat(read("starts")).hasLineCount(4);
  }

  @Test
  void soItIsWhenTheJobsNeverPause() {
    String dies = "sh -c 'echo x >> starts; sleep 0.05'";
    test(served(dies, Documents.echoes(200)), "-j8", "--independent")
        .hasTotals(200, 200)
        .tells("given up");
    assertThat(read("starts").lines()).hasSizeLessThan(100);
  }

  @Test
  void oneThatManyTestsCrashIsNot() {
    test(served("python3 server.py", block("| os._exit(1)", "? ").repeat(4), FINE))
        .hasTotals(5, 4)
        .isSilent();
  }

  @Test
  void eachJobHasItsOwn() {
    test(served("python3 server.py", WAITS_FOR_TWO.repeat(6)), "-j2").hasTotals(6, 0);
    assertThat(read("starts") + read("ends")).isEqualTo("xxxx");
  }

  @Test
  void oneThatCannotRunTwiceAtOnceRunsAlone() {
    // The first server is slow to answer until three more and the one with no request have failed.
    String locks =
        """
        import fcntl, time
        open("tries", "a").write("x")
        lock = open("lock", "w")
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        while len(open("tries").read()) < 5: time.sleep(0.01)
        time.sleep(0.5)
        """;
    write("server.py", locks + SERVER);
    test(served("python3 server.py", FINE.repeat(6)), "-j2").hasTotals(6, 0).hasStatus(0);
  }

  @Test
  void aSecondTryHasNoOtherServerBesideIt() {
    test(served("python3 server.py", TAKES_LOCK.repeat(6)), "-j2").hasTotals(6, 0);
  }

  @Test
  void nothingIsLeftBesideAnImplementationThatRunsAlone() {
    String alone =
        pragma("Implementation \"alone\" runs alone")
            + pragma("Functionality \"G\" is implemented by shell server \"python3 server.py\"")
            + testsFor("G")
            + TAKES_LOCK.repeat(2);
    test(served("python3 server.py", WAITS_FOR_TWO.repeat(2), alone), "-j2").hasTotals(4, 0);
  }
}
