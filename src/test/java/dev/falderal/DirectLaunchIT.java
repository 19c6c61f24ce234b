package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Once a command has run many times it may skip the shell. Every run must read as under it. */
class DirectLaunchIT extends Workspace {
  private static final int RUNS = 20;

  @BeforeEach
  void writePrograms() {
    write("no-shebang", "echo ran $0\n");
    write("binary", "\177\0\1\2\n");
    write("bad-interpreter", "#!/no/such\n");
    write("environment", "#!/bin/sh\nenv | grep -v '^_=' | sort | cksum; umask; echo $0\n");
    write("unexecutable", "#!/bin/sh\n");
    shell("chmod +x no-shebang binary bad-interpreter environment").hasStatus(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat",
        "cat /dev/stdin",
        "ls no-such-file",
        "echo -e a",
        "pwd",
        "cd /",
        "exit 3",
        "type cat",
        "V=1 printenv V",
        "ls bi*",
        "ls -d ~",
        "cat #x",
        "no-such-program",
        "./no-shebang",
        "./binary",
        "./bad-interpreter",
        "./unexecutable",
        "./environment",
        "/tmp",
        "  cat  -n "
      })
  void readsAsUnderTheShell(String command) {
    write("body", "x");
    write("command", command);
    Exit expected = shell("cat body | /bin/sh -c \"$(cat command)\"");
    String actual =
        Outcome.exited(
                expected.status(),
                CapturedOutput.of(expected.out()),
                CapturedOutput.of(expected.err()))
            .describe(Expectation.of(true, "", "", null, false, TextComparison.DEFAULT_RULES));
    String report =
        test(document(command, block("| x", "= ?", "? ?").repeat(RUNS)))
            .hasTotals(RUNS, RUNS)
            .out();
    assertThat(report.split(Pattern.quote("Actual  : " + actual + "\n\n"), -1))
        .as(report)
        .hasSize(RUNS + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "kill -PIPE $$, = ?",
    "sh -c 'kill -SEGV $$'; exit, = ?",
    "exit 139, ? Segmentation",
    "rm impl, = ?"
  })
  void aLateMishapReadsAsUnderTheShell(String body, String expectation) {
    write(
        "t.md",
        document(
            "./impl %(test-body-text)",
            block("| echo a", "= a").repeat(RUNS),
            block("| " + body, expectation),
            block("| echo a", "= ?")));
    String run =
        "ulimit -c 0; printf '#!/bin/sh\\neval \"$1\"\\n' > impl; chmod +x impl; falderal t.md";
    // A variable whose name dash would drop keeps the shell.
    assertThat(shell(run).hasTotals(RUNS + 2, 2))
        .isEqualTo(shell(run.replace("falderal", "env a.b=1 falderal")));
  }

  @Test
  void aStatusThatLooksLikeASignalAddsNoText() {
    write("impl", "eval \"$1\"\n");
    Exit exit =
        test(
            document(
                "sh impl %(test-body-text)",
                block("| echo a", "= a").repeat(RUNS), block("| echo own >&2; exit 139", "= a")));
    exit.hasTotals(RUNS + 1, 1).prints("Actual  : error:\nown\n\n");
    falderal("--format=pretty", "t.md").prints("139, which usually means signal");
  }

  @Test
  void aCrashThatDoesNotRecurStillFails() {
    write("impl", "eval \"$1\"\n");
    String once = block("| mkdir crashed 2>&- && kill -SEGV $$; echo a", "= a");
    test(document("sh impl %(test-body-text)", block("| echo a", "= a").repeat(RUNS), once))
        .hasTotals(RUNS + 1, 1);
  }

  @Test
  void theShellIsSkippedWhereItIsDash() throws IOException {
    Assumptions.assumeTrue(Path.of("/bin/sh").toRealPath().endsWith("dash"));
    write("parent", "ps -o comm= -p $PPID\n");
    test(document("sh parent", block("| x", "= java").repeat(RUNS)))
        .prints("runs: 20")
        .hasStatus(1);
    assertThat(falderal("t.md").out()).doesNotContain("line " + (2 + 3 * RUNS) + "\n");
  }
}
