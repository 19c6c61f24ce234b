package dev.falderal.source;

import static dev.falderal.testing.Documents.namedShell;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Exit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests that are files, on implementations that may differ. In a clause, a single quote stands for
 * a double one.
 */
class OwnExpectationsTest {
  private static final String OWN_OUTPUT =
      "with output in '%(stem).%(implementation).out' or '%(stem).out'";
  private static final String OWN_ERROR =
      "with error in '%(stem).%(implementation).err' or '%(stem).err'";

  private InProcess suite;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    suite = new InProcess(folder);
  }

  private Exit run(String options, String... clauses) throws IOException {
    return suite
        .write(
            "t.md",
            namedShell("x")
                + namedShell("y")
                + testsFor("F")
                + pragma(
                    "Tests are the files \"~/a.sh\"", String.join(" ", clauses).replace('\'', '"')))
        .run(options + " ~/t.md");
  }

  /** A slash ends a line. The verdicts are those of x and y. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo $N/# out x                                            | pass fail
      echo $N/# out x/# z,y out y                                | pass pass
      echo $N; echo $N/# y out y/# out x/# y out y/# out x       | pass pass
      echo x/# out x/# y out y                                   | pass fail
      echo x/# out x/# yy out y                                  | pass pass
      echo o; test $N = x/# out o/# y status 1                   | pass pass
      echo $N; test $N = x/# out x/# y status 1                  | pass fail
      echo $*/# out a/# args a/# y args b/# y out a b            | pass pass
      echo $N/# out x/# y skip                                   | pass skipped
      """)
  void aCommentWithOnReplacesOneThingForThoseImplementations(String body, String verdicts)
      throws IOException {
    suite.write("a.sh", body.replace('/', '\n'));
    String json =
        run(
                "--format json",
                "where '^# out (.*)' gives output '$1'",
                "where '^# args (.*)' gives arguments '$1'",
                "where '^# (\\S+) out (.*)' gives output '$2' on '$1'",
                "where '^# (\\S+) args (.*)' gives arguments '$2' on '$1'",
                "where '^# (\\S+) status (.*)' gives status $2 on '$1'",
                "where '^# (\\S+) skip' skips the test on '$1'")
            .out();
    assertThat(
            Pattern.compile("\"verdict\": \"(\\w+)")
                .matcher(json)
                .results()
                .skip(1)
                .map(it -> it.group(1)))
        .containsExactly(verdicts.split(" "));
  }

  /** Files are written as ENDING=TEXT. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # body                                   | files before     | after                 | status
      echo new                                 | out=old          | out=new               | 0
      echo new                                 |                  | out=new               | 0
      echo $N                                  | out=x            | out=x y.out=y         | 0
      echo $N                                  | out=old          | out=old x.out=x y.out=y | 0
      echo $N                                  |                  | x.out=x y.out=y       | 0
      echo $N                                  | out=old y.out=y  | out=x y.out=y         | 0
      echo $N                                  | out=x y.out=old  | out=x y.out=y         | 0
      echo $N >&2; exit 1                      | err=x            | err=x y.err=y         | 0
      echo o; echo $N >&2; exit 1              | out=old x.err=x y.err=y | out=o x.err=x y.err=y | 0
      echo o; echo e >&2; test $N = x          | out=o            | out=o y.err=e         | 0
      echo o; echo e >&2; test $N = x          | out=o err=e      | out=o err=e           | 1
      test $N = x && echo x && exit; kill -SEGV $$ | out=old      | out=old               | 1
      """)
  void anUpdateGivesAnImplementationAFileOfItsOwnOnlyWhereTheyDisagree(
      String body, String before, String after, int status) throws IOException {
    suite.write("a.sh", body);
    for (String file : before == null ? new String[0] : before.split(" ", -1)) {
      suite.write("a." + file.split("=", 2)[0], file.split("=", 2)[1] + "\n");
    }
    run("--update", OWN_OUTPUT, OWN_ERROR).hasStatus(status);

    List<String> files = new ArrayList<>();
    for (String ending : List.of("out", "err", "x.out", "x.err", "y.out", "y.err")) {
      String text = suite.read("a." + ending);
      files.addAll(text == null ? List.of() : List.of(ending + "=" + text.strip()));
    }
    assertThat(files).containsExactlyInAnyOrder(after.split(" "));
    suite.run("~/t.md").hasStatus(status);
  }

  @Test
  void aStreamWithNoNameForEachImplementationIsNotChangedForOne() throws IOException {
    suite.write("a.sh", "echo $N; echo $N >&2; exit 1").write("a.out", "x").write("a.err", "x");
    run("--update", "with output in '%(stem).out'", OWN_ERROR)
        .hasStatus(1)
        .tells("disagree on a.out");
    assertThat(suite.read("a.y.err")).isNull();
  }

  @Test
  void anExpectationMayBeMissingForOneImplementation() throws IOException {
    suite.write("a.sh", "echo $N").write("a.x.out", "x");
    run("", OWN_OUTPUT).hasStatus(1).tells("there is no a.y.out or a.out");
    run("--implementation x", OWN_OUTPUT).hasTotals(1, 0);
    run("--implementation x --report tap=~/a.x.out", OWN_OUTPUT).hasStatus(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--implementation y, 1, x, y",
    "--rerun-failed ~/r.json, 2, x, y",
    "--implementation y --reference y, 1, y,"
  })
  void anImplementationThatIsNotRunKeepsTheCommonFile(
      String selection, int runs, String common, String own) throws IOException {
    suite.write("a.sh", "printf $N").write("a.out", "x");
    run("--report json=~/r.json", OWN_OUTPUT).hasTotals(2, 1);
    run("--update " + selection, OWN_OUTPUT).hasTotals(runs, 0);
    assertThat(Arrays.asList(suite.read("a.out"), suite.read("a.y.out")))
        .containsExactly(common, own);
  }
}
