package dev.falderal.testing;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;

/** A suite with tests from every source. Its implementation fails them all. */
public final class MixedSuite {
  private MixedSuite() {}

  public static InProcess in(Path folder) throws IOException {
    return new InProcess(folder)
        .write("impl.md", implementedBy("echo wrong"))
        // The tests are on lines 5 and 10.
        .write("plain.md", testsFor("F") + "# Top\n\n" + echo("a") + "## Deep\n\n" + echo("b"))
        // The test is on line 3, and the pragmas are on lines 6, 8 and 10.
        .write(
            "suite.md",
            testsFor("F")
                + echo("c")
                + pragma("Tests are the files \"~/t/**/*.in\" that fail")
                + pragma("Tests are the examples in \"~/spec.txt\"")
                + pragma("Tests are listed by shell command \"cat ~/listing\""))
        .write("t/one.in", "1\n2\n")
        .write("t/sub/two.in", "2\n")
        .write("spec.txt", "# Spec\n\n```example\nx\n.\ny\n```\n\n```example\nz\n.\ny\n```\n")
        .write("cases.txt", "")
        .write(
            "listing",
            """
            {"name": "own", "file": "~/cases.txt", "line": 2, "body": "1", "output": "1"}
            {"name": "first", "file": "~/cases.txt", "line": 4, "body": "2", "output": "2"}
            {"name": "second", "file": "~/cases.txt", "line": 4, "body": "3", "output": "3"}
            {"name": "nowhere", "body": "4", "output": "4"}
            """);
  }
}
