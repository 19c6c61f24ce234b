package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.served;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code fa-python-server}, compared with plain Python. */
class PythonServerIT extends Workspace {
  @BeforeEach
  void requirePython() {
    Programs.require("python3");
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
        "import sys; sys.path.append('x'); print(sys.path.count('x'), sys.path[0])",
        "import __main__; main = lambda: print(list(vars(__main__)), __main__.__file__)",
        "class C:\n def __del__(self): print('bye')\nkept = C()",
        "import __main__\nclass C:\n def __del__(self): print('bye')\n__main__.kept = C()",
        "raise KeyboardInterrupt",
        "1 / 0",
        "def f(:",
        "import sys; sys.excepthook = lambda *a: (print('hook'), sys.exit(3)); 1 / 0",
        "import threading, time; threading.Thread(target=lambda: (time.sleep(.1), print('late'))).start()",
        "import sys; print(sys.stdin.seekable(), sys.stdin.read())",
        "import signal; print(signal.getsignal(signal.SIGTERM))",
        "import json, re; print(hasattr(json, 'mine'), re.escape('.')); json.mine = 1",
        "import sys; sys.path.insert(0, 'lib'); import ast; print(ast.own)",
        "import sys; sys.exit('words')",
        "f = open('kept', 'a'); f.write('x')",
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
        "def f(n):\n try: return f(n + 1)\n except RecursionError: return n\nmain = lambda: print(f(0) > 990)",
        "import os; main = lambda: print(sorted(os.listdir('/dev/fd')))",
        "import os; main = lambda: os.system('echo child; echo err >&2; cat')"
      })
  void aServedScriptBehavesAsWhenItIsRun(String module) {
    write("module.py", "main = lambda: None\n" + module + "\n");
    write("lib/ast.py", "own = True\n");
    write("script", "import module\nmodule.main()\n");
    assertSameAsPython(
        "script %(test-body-text)",
        List.of(block("| a", "+ 1", "= ?", "? ?"), block("| b", "+ 2", "= ?", "? ?")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"def f(:", "print(1 is 1)", "print(__file__, __name__)"})
  void theScriptItselfIsCompiledAsWhenItIsRun(String script) {
    write("script", script + "\n");
    assertSameAsPython("./script");
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "lib, keyword", "lib, json", "lib, re", "lib, select", "lib, warnings", "lib, __future__",
    "app, keyword", "app, math", "app, re", "app, select", "app, unicodedata", "., signal"
  })
  void aModuleMayHaveAStandardName(String place, String name) {
    environment.put("PYTHONPATH", "lib:");
    write(place + "/" + name + ".py", "own = True\n_cache = [1]\n");
    write(
        "app/script",
        "import sys, NAME\nprint(hasattr(NAME, 'own'), sys.path)\n".replace("NAME", name));
    assertSameAsPython("app/script");
  }

  @Test
  void aModuleWithAStandardNameMayBeLoadedAtStartUp() {
    environment.put("PYTHONPATH", "lib");
    write("lib/sitecustomize.py", "import json\n");
    write("lib/json.py", "own = True\n");
    write("script", "import json\nprint(json.own)\n");
    assertSameAsPython("script");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PYTHONWARNDEFAULTENCODING=1 PYTHONWARNINGS=error PYTHONDEVMODE=1",
        "PYTHONUTF8=0 LC_ALL=C",
        "PYTHONSAFEPATH=1 PYTHONOPTIMIZE=2 PYTHONUNBUFFERED=1"
      })
  void theVariablesOfPythonApplyToTheScript(String variables) {
    for (String variable : variables.split(" ", -1)) {
      environment.put(variable.split("=", -1)[0], variable.split("=", -1)[1]);
    }
    write("script", "import sys\nprint(ascii(sys.argv), sys.flags, sys.path, __debug__)\n");
    assertSameAsPython("script %(test-body-text)");
  }

  @Test
  void anArchiveIsRefused() {
    write("app/__main__.py", "");
    shell("python3 -m zipapp app").hasStatus(0);
    test(served("fa-python-server app.pyz", block("| x", "? ")))
        .hasTotals(1, 1)
        .prints("app.pyz is not source code");
  }

  /** Four tests, since the third is the first to get preloaded modules. */
  private void assertSameAsPython(String words) {
    assertSameAsPython(words, Collections.nCopies(4, block("| \u00e9", "= ?", "? ?")));
  }

  /** Every test must fail, so that the reports show all that was printed. */
  private void assertSameAsPython(String words, List<String> tests) {
    String blocks = String.join("", tests);
    String plain =
        test(document("python3 " + words, blocks)).hasTotals(tests.size(), tests.size()).out();
    String served = test(served("fa-python-server " + words, blocks)).out();
    assertThat(served.replace("server \"fa-python-server", "command \"python3")).isEqualTo(plain);
  }
}
