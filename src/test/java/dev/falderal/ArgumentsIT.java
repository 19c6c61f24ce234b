package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.served;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsIT extends Workspace {
  private static final String RUN = "sh %(test-body-file) %(test-arguments)";
  private static final String FILES = pragma("Tests are the files \"s/*.sh\"", "that succeed");

  @Test
  void argumentsHoldUntilTheNextPragmaAndAreNeverExpanded() {
    String show = "| printf '[%s]' $# \"$@\"";
    test(
            document(
                RUN,
                block(show, "= [0]"),
                pragma("Arguments are \"-v 'a b' \"$HOME\" *\""),
                block(show, "= [4][-v][a b][$HOME][*]"),
                pragma("Arguments are \"\""),
                block(show, "= [0]")),
            "--strict")
        .hasTotals(3, 0);
  }

  @Test
  void argumentsReachAProgramThatIsStartedWithoutTheShell() {
    String tests =
        IntStream.range(0, 20)
            .mapToObj(i -> block("| echo $# " + i, "= 2 " + i))
            .collect(Collectors.joining());
    test(document(RUN, pragma("Arguments are \"a 'b c'\""), tests), "--strict").hasTotals(20, 0);
  }

  @Test
  void argumentsThatAreNotDeliveredDrawAWarningAndAreNoGroundForAnUpdate() {
    String text = document("sh", pragma("Arguments are \"-v\""), block("| echo new", "= old"));
    test(text, "--update")
        .hasTotals(1, 1)
        .tells("t.md:7: warning: on t, the arguments were not delivered", "not updated");
    assertThat(read("t.md")).isEqualTo(text);
    test(document("sh -c 'cat %(test-arguments)'", echo("a")))
        .tells("t.md:1: warning: %(test-arguments) is in quotes");
  }

  @Test
  void oneFileUnderTwoSetsOfArgumentsIsTwoTestsThatCanBeRunApart() {
    write("s/a.sh", "test \"$1\" = -O0");
    List<String> reruns =
        test(
                document(
                    RUN,
                    FILES,
                    pragma("Arguments are \"-O0\""),
                    FILES,
                    pragma("Arguments are \"-O2\""),
                    FILES),
                "--format",
                "pretty")
            .hasTotals(3, 2)
            .prints("s/a.sh [-O2]")
            .reruns();
    assertThat(reruns).hasSize(2).allSatisfy(it -> shell(it).hasTotals(1, 1));

    falderal("--known-failures", "known", "--update-known-failures", "t.md").hasStatus(0);
    assertThat(read("known")).doesNotContainPattern("[0-9a-f]{16}-2");
  }

  @Test
  void aTestRunsWhereItLiesWhateverItsNameHolds() {
    for (String name : List.of("s/it's $x/a b", "s/-n")) {
      write(name + ".sh", "cat data -");
      write(name + ".in", "given");
      write(name + ".out", "beside given");
      write(Path.of(name).resolveSibling("data").toString(), "beside ");
    }
    String source =
        pragma(
            "Tests are the files \"s/**/*.sh\"",
            "with input in \"%(stem).in\"",
            "with output in \"%(stem).out\"");
    String command = "cd %(test-dir) && sh %(test-name)";
    test(document(command, source), "--strict").hasTotals(2, 0);
    // These bodies lack the newline, so a copy is run in their place.
    write("s/-n.sh", "tail -c 1 \"$0\" | wc -l | tr -d ' '");
    write("s/-n.out", "1");
    test(document(command, pragma("Bodies end with a newline"), source), "--strict")
        .hasTotals(2, 0);
  }

  @Test
  void anInlineTestLiesInItsDocumentAndKeepsItsBodyOnStandardInput() {
    write(
        "d/t.md",
        document(
            "echo %(test-dir) %(test-name); cat", block("| a", "= " + folder + "/d t.md", "= a")));
    falderal("--strict", "d/t.md").hasTotals(1, 0);
  }

  @Test
  void aFileThatIsWrittenBesideTheTestIsShared() {
    test(
            document("cd %(test-dir) && cat > %(test-name).tmp && cat %(test-name).tmp", echoes(3)),
            "-j2")
        .hasTotals(3, 0)
        .tells("runs alone");
  }

  @Test
  void aTestThatIsRunByNameIsReducedWithItsArguments() {
    write("s/a.sh", "x=1\necho $1 $N\ny=2\n");
    String command = "cd %(test-dir) && N=@ sh %(test-name) %(test-arguments) | grep -e '-v '";
    write(
        "t.md",
        named("x", command.replace("@", "x"))
            + named("y", command.replace("@", "y"))
            + testsFor("F")
            + pragma("Arguments are \"-v\"")
            + pragma("Tests are the files \"s/*.sh\"", "on which implementations agree"));
    assertThat(falderal("--reduce", "s/a.sh", "t.md").hasStatus(0).out())
        .contains("    -> Arguments are \"-v\"\n\n    | echo $1 $N")
        .doesNotContain("x=1", "y=2");
    assertThat(read("s/a.sh")).isEqualTo("x=1\necho $1 $N\ny=2\n");
  }

  @ParameterizedTest
  @CsvSource({"python3, fa-python-server show.py", "javac, fa-java-server -cp . Show"})
  void bothServersPassArgumentsAndPlacesAsACommandDoes(String needs, String server) {
    Programs.require(needs);
    write(
        "show.py",
        "import sys\nprint(sys.argv[1:-1], open(sys.argv[-1]).read(), sys.stdin.read(), sep='')");
    write(
        "Show.java",
        """
        import java.nio.file.*;
        import java.util.*;
        class Show {
          public static void main(String[] a) throws Exception {
            System.out.print(Arrays.stream(a, 0, a.length - 1).map(it -> "'" + it + "'").toList());
            System.out.println(Files.readString(Path.of(a[a.length - 1])) + new String(System.in.readAllBytes()));
          }
        }
        """);
    shell(needs.equals("javac") ? "javac Show.java" : "true").hasStatus(0);
    write("s/a.t", "none");
    write("s/a.out", "['<>']none\nin");
    write("s/b.t", "args 'a b' %(temp-dir)\n");
    write("s/b.out", "['a b', '%(temp-dir)', '<a b', '%(temp-dir)>']args 'a b' %(temp-dir)\nin");
    write("s/in", "in");
    String source =
        pragma("Bodies end with a newline")
            + pragma(
                "Tests are the files \"s/*.t\"",
                "where \"args (.*)\" gives arguments \"$1\"",
                "with input in \"%(dir)/in\"",
                "with output in \"%(stem).out\"");
    test(
            served(
                server + " %(test-arguments) \\<%(test-arguments)\\> %(test-dir)/%(test-name)",
                source),
            "--strict")
        .hasTotals(2, 0);
    test(served(server + " %(test-body-file)", source))
        .tells("s/b.t:1: warning: on t, the arguments were not delivered");
  }
}
