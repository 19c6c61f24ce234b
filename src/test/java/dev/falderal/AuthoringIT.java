package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import com.beust.jcommander.Parameter;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.TwoImplementations;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthoringIT extends TwoImplementations {
  @Test
  void aLinePicksItsTestUnderTheFilesPragmas() {
    falderal("reversed.md", "t.md:8").hasTotals(1, 0);
    falderal("reversed.md", "t.md:7", "t.md:12").hasTotals(2, 1);
    falderal("reversed.md", "t.md:5").hasStatus(1).tells("t.md:5", "no tests");
  }

  @Test
  void aFilterMatchesHeadingsDescriptionOrFunctionality() {
    write("t.md", SPEC + "On numbers.\n\n" + echo("1"));
    matrix("--filter", "Pal.n").hasTotals(2, 0);
    matrix("--filter", "(?i)ON NUM").hasTotals(2, 0);
    matrix("--filter", "^F$").hasTotals(6, 1);
    matrix("--filter", "absent").hasStatus(1).tells("no tests");
    matrix("--filter", "(").hasStatus(2).tells("--filter");
  }

  @Test
  void aListRunsNoTest() {
    assertThat(matrix("--list").hasStatus(0).out())
        .isEqualTo("t.md:7: Words > Palindromes > aba\nt.md:12: Words > Others > ab\n");
  }

  @Test
  void implementationsThatFailAlikeShareAnEntryThatCanBeRerun() {
    write("it's here.md", document("cat >/dev/null; echo ba", block("| other", "= test")));
    Exit exit =
        matrix("--format=pretty", "--timeout", "60", "it's here.md")
            .hasTotals(9, 6)
            .prints(
                "✗ t.md:12 on it's here, reversed\n",
                "Words > Others",
                "exit status 0",
                "-ab\n",
                "+ba\n");
    String rerun = exit.reruns().get(exit.reruns().size() - 1);
    assertThat(rerun).startsWith("falderal --timeout 60 ");
    shell(rerun).hasTotals(2, 2);
  }

  @Test
  void aLineNarrowsTheSameFileInAFolder() {
    falderal(".", "t.md:7").hasTotals(2, 0);
  }

  @Test
  void marksOnlyWhatDiffersAndInItsColumn() {
    String patterns = block("-> Expectations contain patterns");
    test(
            document("cat", patterns, block("| pid 12", "| 日本 a", "= pid {{\\d+}}", "= 日本 b")),
            "--format=pretty")
        .prints("     pid 12\n    -日本 b\n          ^\n");
  }

  @Test
  void aDefinitionThatMissesItsTestsIsWarnedOf() {
    write(
        "t.md",
        Documents.implementedBy("Run it 1", "cat") + Documents.testsFor("Run it 1") + echo("a"));
    write("slip.md", Documents.implementedBy("Rnu it 1", "false"));
    write(
        "other.md",
        Documents.implementedBy("Run it 2", "false")
            + Documents.implementedBy("Parse it 1", "false"));
    falderal("t.md", "slip.md").tells("slip.md:1: warning", "did you mean \"Run it 1\"");
    falderal("t.md", "-f", "Other:shell command \"false\"").tells("is not used");
    falderal("t.md", "other.md").isSilent();
  }

  @Test
  void onlyOurOwnEscapeSequencesReachTheTerminal() {
    write(
        "t.md", document("printf '\\033]0;x\\007\\033[2J\\302\\233'", "# \033[5m\n\n", echo("a")));
    String out =
        falderal("--format=pretty", "--color=always", "t.md").hasStatus(1).prints("\033[31m").out();
    assertThat(out.replaceAll("\033\\[(0|1|2|3\\d(;7)?)m", ""))
        .contains("\\x1b]0;x\\x07\\x1b[2J\\u{009b}")
        .doesNotContain("\033");
  }

  @Test
  void aTerminalGetsProgressAndColourUnlessAskedNotTo() {
    Programs.require("script");
    environment.put("TERM", "xterm");
    write("t.md", document("sleep 0.7; cat", echo("a"), block("| b", "= c")));
    shell("fa-under-pty falderal t.md 2>&1").prints("1/2 runs, 0 failed", "left", "\033[31m✗");
    assertThat(shell("NO_COLOR=1 fa-under-pty falderal t.md 2>&1").prints("✗ t.md:8").out())
        .doesNotContain("\033[31m");
  }

  @Test
  void theHelpFitsAndNamesEveryOption() throws ClassNotFoundException {
    Exit help = falderal("--help").hasStatus(0);
    assertThat(help.out().lines()).allMatch(line -> line.length() < 80);
    assertThat(Class.forName("dev.falderal.cli.Options").getDeclaredFields())
        .extracting(field -> field.getAnnotation(Parameter.class))
        .filteredOn(Objects::nonNull)
        .isNotEmpty()
        .allSatisfy(
            option ->
                assertThat(help.out()).containsPattern(String.join(", ", option.names()) + "\\s"));
  }

  @Test
  void theCauseComesBeforeThePartOfTheBodyThatItNames() {
    String[] lines =
        Stream.concat(
                IntStream.rangeClosed(1, 200).mapToObj(i -> "| step " + i), Stream.of("= right"))
            .toArray(String[]::new);
    String report =
        test(document("echo 'line 120: bad' >&2; false", block(lines)), "--format", "pretty").out();
    assertThat(report)
        .containsSubsequence("line 120: bad", "body, lines 117 to 123 of 200:", "step 120")
        .doesNotContain("step 116", "left out");
  }

  @Test
  void oneErrorIsShownOnceWithItsPlaces() {
    assertThat(
            test(
                    document("echo broken %(test-body-file) >&2; false", echoes(50)),
                    "--format",
                    "pretty")
                .hasTotals(50, 50)
                .prints("49 more tests", "t.md:152")
                .out())
        .containsOnlyOnce("broken");
  }

  @Test
  void onlyAShortLineIsUnderlined() {
    test(document("sed s/b/c/", echo("one b")), "--format", "pretty").prints("^");
    assertThat(
            test(document("sed s/b/c/", echo("one ".repeat(12) + "b")), "--format", "pretty").out())
        .doesNotContain("^");
  }

  @Test
  void titlesAreShortPlainAndDistinct() {
    assertThat(
            test(
                    document(
                        "cat",
                        "# A {#a}\n\nThe *first* <b>rule</b>. More words.\n\n",
                        echo("x"),
                        echo("y"),
                        echo("y"),
                        "Alone:\n\n",
                        echo("z")),
                    "--list")
                .out()
                .lines()
                .map(it -> it.split(": ", 2)[1]))
        .containsExactly(
            "A > The first rule: x",
            "A > The first rule: y",
            "A > The first rule: y #2",
            "A > Alone");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 2/2, ''",
    "--filter ^other, --filter F",
    "--known-failures missing, --known-failures /dev/null",
    "--implementation good --implementation bad, ''",
    "--scenarios sh, samples.md",
    "--timeout 9, ''"
  })
  void aRerunLineMakesItsOneRunWhateverFalderalOptsHolds(String inherited, String given) {
    write("good.md", implementedBy("cat"));
    write("bad.md", implementedBy("tr b x"));
    write("t.md", testsFor("F") + echo("b") + echo("bb"));
    write("samples.md", "```sh\ntrue\n```\n");
    environment.put("FALDERAL_OPTS", inherited);
    String rerun = shell("falderal --format pretty good.md bad.md t.md " + given).reruns().get(0);
    shell(rerun).hasTotals(1, 1);
  }
}
