package dev.falderal.report;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTableTest {
  /** It passes the tests whose bodies start with "ok". */
  private static final String HALF_DONE = "sed '/^ok/!s/^/wrong /'";

  @TempDir Path folder;

  @Test
  void listsTheFailingSectionsWithTheMostCompleteFirst() throws IOException {
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md",
                document(
                    HALF_DONE,
                    "# Spec\n\n",
                    section("## Loops", 1, 7),
                    section("## Numbers", 3, 0),
                    section("## Strings", 6, 2),
                    section("## Lists", 1, 1),
                    section("## Names", 1, 0)));
    command
        .run("--format pretty ~/t.md")
        .prints(
            """
        Sections where t fails, most complete first:
          ✗   6/8  Strings
          ✗   1/2  Lists
          ✗   1/8  Loops
          ✓   4/4  in 2 other sections
          To run only Strings:
            falderal t.md --filter '^Strings$'

        ✗ t  12/22  10 failed
        """);
  }

  @Test
  void isLeftOutAfterFewFailuresOrWithNoSections() throws IOException {
    for (String tests :
        List.of(section("# A", 0, 5) + section("# B", 0, 4), section("# A", 0, 30))) {
      assertThat(
              new InProcess(folder)
                  .write("t.md", document(HALF_DONE, tests))
                  .run("--format pretty ~/t.md")
                  .out())
          .doesNotContain("Sections");
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 20", "-v, 25"})
  void countsTheLastOfManySectionsTogether(String option, int rows) throws IOException {
    String[] sections =
        IntStream.range(0, 25).mapToObj(i -> section("# Part " + i, 0, 1)).toArray(String[]::new);
    String report =
        new InProcess(folder)
            .write("t.md", document(HALF_DONE, sections))
            .run("--format pretty ~/t.md " + option)
            .out();
    assertThat(report.lines().filter(it -> it.contains("0/1  Part "))).hasSize(rows);
    assertThat(report.contains("0/5  in 5 more failing sections")).isEqualTo(rows == 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      # the documents    ; the command for the section of four tests, where I picks the implementation
      folders.md         ; I folders.md --filter '^near$'
      far.md near.md     ; I near.md
      twins.md           ; I twins.md --filter '^A > Same$'
      nested.md          ; I nested.md --filter '^a\\+b$'
      mixed.md -k G      ; -k G I mixed.md --filter '^A$'
      far.md near.md --skip none -j2 --timeout 9 ; --timeout 9 --skip none I near.md
      """)
  void theCommandRunsJustOneSectionOnOneImplementation(String documents, String line)
      throws IOException {
    String arguments = line.replace("I ", "--implementation it good.md it.md ");
    InProcess command =
        new InProcess(folder)
            .write("it.md", implementedBy(HALF_DONE))
            .write("good.md", implementedBy("cat"))
            .write("near.md", testsFor("F") + section("", 3, 1))
            .write("far.md", testsFor("F") + section("", 0, 10))
            .write(
                "mixed.md",
                implementedBy("G", "false")
                    + testsFor("F")
                    + section("# A", 3, 1)
                    + testsFor("G")
                    + echo("g")
                    + testsFor("F")
                    + section("# B", 0, 10))
            .write(
                "twins.md",
                testsFor("F") + section("# A\n## Same", 3, 1) + section("# B\n## Same", 0, 10))
            // No command selects the tests of Top without those below it, so the next section is
            // named.
            .write(
                "nested.md",
                testsFor("F")
                    + section("# Top", 9, 1)
                    + section("## a+b", 3, 1)
                    + section("## c", 0, 10))
            .write(
                "folders.md",
                testsFor("F")
                    + pragma("Tests are the files \"~/t/**/*.in\" with output in \"%(stem).out\""));
    for (int i = 0; i < 14; i++) {
      String name = (i < 4 ? "t/near/" : "t/far/") + i;
      String body = i < 3 ? "ok" : "no";
      command.write(name + ".in", body).write(name + ".out", body);
    }
    command
        .run("--format pretty ~/good.md ~/it.md " + inFolder(documents))
        .prints("\n    falderal " + arguments + "\n");
    command.run(inFolder(arguments)).hasTotals(4, 1);
  }

  private static String inFolder(String arguments) {
    return arguments.replaceAll("\\S+\\.md", "~/$0");
  }

  private static String section(String heading, int passes, int failures) {
    return heading
        + "\n\n"
        + IntStream.range(0, passes + failures)
            .mapToObj(i -> echo((i < passes ? "ok " : "no ") + i))
            .collect(Collectors.joining());
  }

  @Test
  void theCommandKeepsAKnownFailureThatIsACopy() throws IOException {
    InProcess command =
        new InProcess(folder)
            .write("it.md", implementedBy(HALF_DONE))
            .write("a.md", testsFor("F") + section("", 0, 11))
            .write("b.md", testsFor("F") + section("", 3, 1) + echo("new"));
    command.run("--known-failures ~/known --update-known-failures ~/it.md ~/a.md:0 ~/b.md:14");
    String arguments = "--known-failures known it.md b.md";
    command
        .run("--format pretty --known-failures ~/known ~/it.md ~/a.md ~/b.md")
        .prints("falderal " + arguments + " -v\n");
    command
        .run(inFolder(arguments).replace(" known", " ~/known") + " -v --format pretty")
        .hasTotals(5, 1)
        .prints("b.md:14 on it, known to fail");
  }
}
