package dev.falderal.store;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsMergerTest {
  @TempDir Path folder;

  @Test
  void aKnownFailureStaysListedUntilItPassesInEveryJob() throws IOException {
    String known = "--known-failures ~/known ";
    InProcess suite = new InProcess(folder).write("t.md", document("cat ~/answer", echo("right")));
    suite.run(known + "--update-known-failures --report json=~/fails.json ~/t.md").hasStatus(0);
    suite.write("answer", "right").run(known + "--report json=~/passes.json ~/t.md").hasStatus(1);

    suite.run(known + "--update-known-failures --merge ~/fails.json ~/passes.json").hasTotals(1, 0);
    assertThat(suite.read("known")).hasLineCount(2);
    suite.run(known + "--update-known-failures --merge ~/passes.json").hasTotals(1, 0);
    assertThat(suite.read("known")).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # the first job    | the second        | what the second has that the first lacked
      --shard 1/2        | --shard 2/2       | a.out
      --shard 1/2        | --shard 2/2       | a.y.out
      --implementation x | --implementation y | a.in
      --implementation x | --implementation y | c.in
      ~/a.in             | ~/b.in            | a.out
      """)
  void jobsMustHaveHadTheSameTests(String first, String second, String changed) throws IOException {
    String files =
        pragma(
            "Tests are the files \"~/*.in\"",
            "with output in \"%(stem).%(implementation).out\" or \"%(stem).out\" or else \"\"");
    InProcess suite =
        new InProcess(folder)
            .write("t.md", named("x", "true") + named("y", "true") + testsFor("F") + files)
            .write("a.in", "")
            .write("b.in", "");
    suite.run("--report json=~/1.json ~/t.md " + first);
    suite.run("--report json=~/2.json ~/t.md " + second);
    suite.run("--merge ~/1.json ~/2.json").hasStatus(0);

    suite.write(changed, "new").run("--report json=~/2.json ~/t.md " + second);
    suite.run("--merge ~/1.json ~/2.json").hasStatus(1).tells("another version of t.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # source    | on         | the two jobs | status
      files       | vm/jit     | vm;vm/jit     | 1
      cases in    | vm/jit old | vm;vm/jit     | 1
      files       | vm/jit     | vm;jit        | 0
      files       | vm, old    | vm;vm/jit     | 0
      files       | cc -O2     | cc -O0;cc -O2 | 0
      """)
  void aJobMustNotHaveSplitTheNameOfAnother(String source, String on, String jobs, int status)
      throws IOException {
    String start = source.equals("files") ? "" : " where \"^==\" starts a test";
    String tests = "Tests are the " + source + " \"~/a.t\" that succeed" + start;
    InProcess suite =
        new InProcess(folder)
            .write("a.t", "==\n# not on " + on + "\n")
            .write(
                "t.md",
                testsFor("F") + pragma(tests, "where \"^# not on (.*)\" skips the test on \"$1\""));
    for (int i = 0; i < 2; i++) {
      suite.write("impl.md", named(jobs.split(";", -1)[i], "true"));
      suite.run("--report json=~/" + i + ".json ~/impl.md ~/t.md").hasStatus(0);
    }

    // Earlier releases wrote no inventory.
    suite.write("old.json", suite.read("1.json").replace("\"inventory\"", "\"unknown\""));

    for (String other : List.of("~/1.json", "~/old.json")) {
      suite
          .run("--merge ~/0.json " + other)
          .hasStatus(status)
          .tells(status == 0 ? "" : "to include vm, by splitting");
    }
  }

  @Test
  void jobsMustHaveHadTheSameDocumentsInAFolder() throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write("d/a.md", document("cat", echo("a")))
            .write("d/b.md", testsFor("F") + echo("b"));
    suite.run("--report json=~/1.json ~/d");
    Files.delete(folder.resolve("d/b.md"));
    suite.run("--report json=~/2.json ~/d");

    suite.run("--merge ~/1.json ~/2.json").hasStatus(1).tells("another version of d ");
  }

  @Test
  void lineEndsThatAreNotComparedMakeNoOtherVersion() throws IOException {
    InProcess suite =
        new InProcess(folder)
            .write("a.in", "a")
            .write(
                "t.md",
                document(
                    "cat",
                    pragma("Tests are the files \"~/*.in\" with output in \"%(stem).out\"")));
    suite.write("a.out", "a\n").run("--report json=~/1.json ~/t.md");
    suite.write("a.out", "a\r\n").run("--report json=~/2.json ~/t.md");

    suite.run("--merge ~/1.json ~/2.json").hasTotals(1, 0);
  }
}
