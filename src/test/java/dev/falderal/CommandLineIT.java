package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT extends Workspace {
  @Test
  void takesTheUsualFormsOfOptions() {
    write("-odd.md", document("cat", echo("a")));
    falderal("-bvq", "--timeout=5", "--cav", "-b", "--", "-odd.md")
        .hasTotals(1, 0)
        .prints("pass", "-odd.md:5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --stirct t.md         | did you mean --strict?
      --timeout 0 t.md      | seconds above 0
      --max-output big t.md | a size
      -f F t.md             | NAME:shell command
      -v                    | name at least one
      -j t.md               | --jobs took 't.md' as its value
      """)
  void refusesWrongUsage(String arguments, String message) {
    write("t.md", document("touch ran", echo("a")));
    falderal(arguments.split(" ", -1)).hasStatus(2).tells(message);
    assertThat(exists("ran")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "@t.md", "-v", "--", " padded ", "'quoted'", "a=b"})
  void passesAValueOnUnchanged(String name) {
    test(document("cat", echo("a")) + testsFor(name) + echo("b"), "-k", name)
        .hasTotals(1, 0)
        .isSilent();
  }

  @Test
  void replacesImplementationsAsOlderVersionsDid() {
    String text =
        document("false", echo("a,b")) + implementedBy("G", "false") + testsFor("G") + echo("c");
    test(
            text,
            "test",
            "-c",
            "F:G",
            "-f",
            "F:shell command \"cat\"",
            "-f",
            "G:shell command \"tr , ,\"")
        .hasTotals(2, 0);
  }

  @Test
  void readsAFileNamedTest() {
    write("test", document("cat", echo("a")));
    falderal("test").hasTotals(1, 0);
  }

  @Test
  void takesOptionsFromTheEnvironmentFirst() {
    environment.put("FALDERAL_OPTS", "-f 'F:shell command \"sleep 0.3; cat\"' --timeout 0.01");
    test(testsFor("F") + echo("a")).hasTotals(1, 1);
    falderal("--timeout", "60", "t.md").hasTotals(1, 0);
  }

  @Test
  void readsFoldersInOrderWithoutHiddenOnesOrPackages() {
    write("d/b.md", testsFor("F") + block("| b", "= ab"));
    write("d/a/a.markdown", document("cat >> log; cat log", echo("a")));
    write("d/.git/c.md", block("= broken"));
    write("d/node_modules/c.md", block("= broken"));
    write("d/c.txt", block("= broken"));
    falderal("d").hasTotals(2, 0);
  }

  @Test
  void readsStandardInput() {
    write("t.md", document("rev", echo("ab")));
    shell("cat t.md | falderal -").hasTotals(1, 1).prints("<stdin>, line 5");
  }

  @Test
  void dumpsWithoutRunning() {
    test(document("touch ran", echo("a")), "-d").hasStatus(0).prints("touch ran", "| a");
    assertThat(exists("ran")).isFalse();
  }

  @Test
  void testsItself() {
    falderal("-t").hasTotals(5, 0).isSilent();
    falderal("--version").hasStatus(0).prints("0.14");
  }

  @Test
  void reportsEveryBadFileAndRunsNothing() {
    write("a.md", document("touch ran", echo("a"), block("| b"), block("= c")));
    write("b.md", echo("d"));
    Exit exit =
        falderal("absent.md", "a.md", "b.md")
            .hasStatus(1)
            .tells("a.md:8", "a.md:10", "b.md:1", "absent.md");
    assertThat(exit.err()).startsWith("FalderalSyntaxError: line 8: test body must be followed");
    assertThat(exists("ran")).isFalse();
  }

  @Test
  void saysWhyAFunctionalityHasNoImplementation() {
    test(implementedBy("Parse it", "cat") + testsFor("Parse It") + echo("a"))
        .hasStatus(1)
        .tells("did you mean \"Parse it\"?");
    test(gated("cat", "exit 3") + testsFor("F") + echo("a"))
        .hasStatus(1)
        .tells("the gate `exit 3`", "exit status 3");
    falderal("--cavalier", "t.md").hasTotals(0, 0).tells("are not run");
  }

  @Test
  void hidesWarningsOrFailsOnThem() {
    test(document("cat #%(test-bdy-file)", echo("a")))
        .hasTotals(1, 0)
        .tells("t.md:1: warning", "%(test-body-file)");
    falderal("-q", "t.md").hasTotals(1, 0).isSilent();
    falderal("-q", "--strict", "t.md").hasStatus(1);
  }

  @Test
  void refusesAHugeDocument() {
    shell("dd if=/dev/zero of=t.md bs=1 count=1 seek=70000000 2>/dev/null; falderal t.md")
        .hasStatus(1)
        .tells("64 MiB");
    shell("falderal - < /dev/zero").hasStatus(1).tells("64 MiB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export LC_ALL=C",
        "unset LC_ALL LANG",
        "export LC_ALL=xx_YY.ISO-8859-1",
        "unset LC_ALL LC_CTYPE; export LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8",
        "unset LC_ALL LC_CTYPE; export LANG=C.UTF-8 LC_PAPER=xx_YY.UTF-8"
      })
  void speaksUtf8AndLeavesTheLocaleAsItWas(String locale) {
    write(
        "t.md",
        document("printf '%s %s' %(test-body-text) ${LC_ALL-unset}", block("| λ😀", "= é")));
    Exit exit =
        shell(
            locale
                + "; mv t.md ü.md; echo \"${LC_ALL-unset}\"; falderal ü.md; s=$?; rm ü.md; exit $s");
    exit.hasTotals(1, 1)
        .prints(
            "ü.md, line 5", "output:\nλ😀 " + exit.out().lines().findFirst().orElseThrow() + "\n");
  }

  @Test
  void loadsJCommanderOnlyForAnOption() {
    // From JDK 24, every class in the archive is loaded in advance, whether it is used or not.
    environment.put("FALDERAL_JAVA_OPTS", "-Xshare:off -Xlog:class+load:file=loaded");
    test(document("cat", echo("a"))).hasTotals(1, 0);
    assertThat(read("loaded")).doesNotContain("jcommander.JCommander");
    falderal("-b", "t.md").hasTotals(1, 0);
    assertThat(read("loaded")).contains("jcommander.JCommander");
  }

  @Test
  void helpsWhateverTheOtherValuesAre() {
    falderal("--timeout=never", "--list", "--dump", "--he")
        .hasStatus(0)
        .prints("  -j, --jobs N|auto ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export LC_ALL=C", "unset LC_ALL LANG", "export LC_ALL=C.UTF-8"})
  void passesOnAVariableThatIsNotUtf8(String locale) {
    write(
        "t.md",
        document(
            "sh",
            block("| printf %s \"$ODD\" | fa-bin-to-hex", "= 61ff"),
            block(
                "| test \"${LC_ALL-unset}\" = \"$WAS\" && echo ${FALDERAL_RUN_ID:+marked}",
                "= marked")));
    shell(locale + "; WAS=${LC_ALL-unset} ODD=$(printf 'a\\377') falderal --timeout 60 t.md")
        .hasTotals(2, 0);
  }

  @Test
  void asNamesTheImplementationOfTheNextDefinition() {
    String cat = "F:shell command \"cat\"";
    write("t.md", testsFor("F") + echo("a"));
    falderal(
            "-f",
            cat,
            "--as",
            "my rev",
            "-v",
            "-f",
            "F:shell command \"echo b\"",
            "-f",
            cat,
            "--format",
            "pretty",
            "t.md")
        .hasTotals(3, 1)
        .prints("✓ command-line ", "✗ my rev ", "✓ command-line-2 ", "--as 'my rev' -f ");
    falderal("-f", cat, "--as", "late", "t.md").hasStatus(2).tells("--as late names nothing");
    falderal("--as", "a", "--as", "b", "-f", cat, "t.md")
        .hasStatus(2)
        .tells("--as a names nothing");
    falderal("--as", "", "-f", cat, "t.md").hasStatus(2).tells("not empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-1.5", "-x y.md", "--x y.md"})
  void aPathMayStartWithADashWhereThePythonToolAllowsIt(String name) {
    write(name, document("cat", echo("a"), echo("b")));
    falderal(name).hasTotals(2, 0);
    falderal(name + ":5").hasTotals(1, 0);
  }
}
