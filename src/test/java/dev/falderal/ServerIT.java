package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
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

  @BeforeEach
  void writeServer() {
    Programs.require("python3");
    write("server.py", SERVER);
  }

  private static String served(String command, String... tests) {
    return document(command, tests).replace("shell command", "shell server");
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
    assertThat(read("starts")).isEqualTo("xx");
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
  void oneThatManyTestsCrashIsNot() {
    test(served("python3 server.py", block("| os._exit(1)", "? ").repeat(4), FINE))
        .hasTotals(5, 4)
        .isSilent();
  }

  @Test
  void eachJobHasItsOwn() {
    String addExisting =
        block(
            "| while len(open('starts').read()) < 2: time.sleep(0.01)", "| say(output='a')", "= a");
    test(served("python3 server.py", addExisting.repeat(6)), "-j2").hasTotals(6, 0);
    assertThat(read("starts") + read("ends")).isEqualTo("xxxx");
  }

  @Test
  void aPythonScriptIsLoadedOnceAndKeepsNoState() {
    write("lib/ast.py", "open('loads', 'a').write('x')\nseen = []\n");
    write(
        "interpreter",
        "import sys\nsys.path.insert(0, 'lib')\nimport ast\nexec(open(sys.argv[1]).read())\n");
    String counting =
        block(
            "| ast.seen.append(1); print(len(ast.seen), __name__, input())",
            "+ é",
            "= 1 __main__ é");
    String tests =
        counting.repeat(5)
            + block("| sys.exit('bad')", "? bad")
            + block("| 1/0", "? ZeroDivisionError");
    test(served("fa-python-server interpreter %(test-body-file)", tests))
        .hasTotals(7, 0)
        .isSilent();
    assertThat(read("loads")).as("a trial and the load").isEqualTo("xx");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aServedScriptDrawsTheWarningsOfACommand() {
    write("script", "import os\nos.write(1, b'a\\xffb')\n");
    test(served("fa-python-server script", block("| x", "+ i", "= ab")))
        .hasTotals(1, 0)
        .tells("not valid UTF-8", "not delivered");
  }

  @Test
  void theFolderOfAServerIsNoSignOfSharedState() {
    write("script", "import sys\nsys.exit(sys.argv[1])\n");
    test(served("fa-python-server script %(test-body-file)", Documents.echoes(20)), "-j2")
        .hasTotals(20, 20)
        .isSilent();
  }

  @Test
  void eachServedTestHasAnEmptyFolder() {
    write(
        "script", "import os, sys\nprint(os.listdir(sys.argv[1]))\nos.mkdir(sys.argv[1] + '/a')\n");
    test(served("fa-python-server script %(temp-dir)", block("| a", "= []").repeat(3)))
        .hasTotals(3, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print('banner')",
        "import sys; text = sys.stdin.read(); main = lambda: print(text)",
        "import sys; words = sys.argv[1:]; main = lambda: print(words)",
        "import random; random.seed(1); main = lambda: print(random.random())",
        "import atexit; atexit.register(print, 'bye')",
        "import sys; main = lambda: sys.exit(3)",
        "import os; main = lambda: os._exit(3)",
        "import os; main = lambda: os._exit(os.wait()[1] + 3) if os.fork() else None",
        "import os, time; main = lambda: (os.close(1), os.close(2), time.sleep(0.1), exit(3))",
        "import sys; main = lambda words=sys.argv: print(words[1])",
        "import sys; sys.path.append('/added'); main = lambda: print('/added' in sys.path)",
        "out = open(1, 'wb', closefd=False); main = lambda: out.write(b'kept')",
        "def f(n):\n try: return f(n + 1)\n except RecursionError: return n\nmain = lambda: print(f(0) > 995)",
        "import os; main = lambda: print(sorted(os.listdir('/dev/fd')))",
        "import os; main = lambda: os.system('echo child; echo err >&2; cat')"
      })
  void aServedScriptBehavesAsWhenItIsRun(String module) {
    write("module.py", "main = lambda: None\n" + module + "\n");
    write("script", "import module\nmodule.main()\n");
    String tests = block("| a", "+ 1", "= ?", "? ?") + block("| b", "+ 2", "= ?", "? ?");
    String run = test(document("python3 script %(test-body-text)", tests)).hasTotals(2, 2).out();
    String served = test(served("fa-python-server script %(test-body-text)", tests)).out();
    assertThat(served.replace("server \"fa-python-server", "command \"python3")).isEqualTo(run);
  }
}
