package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.served;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Tests are the files}. */
class FileSourceIT extends Workspace {
  private static final String SH = "sh %(test-body-file)";
  private static final String PAIRED =
      pragma(
          "Tests are the files \"s/**/*.sh\"",
          "except \"s/slow/**\"",
          "with input in \"%(stem).in\"",
          "with output in \"%(stem).out\"",
          "with error in \"%(stem).err\"");
  private static final String COMMENTED =
      pragma(
          "Tests are the files \"s/*.sh\"",
          "where \"# skip\" skips the test",
          "where \"# in: (.*)\" gives input \"$1\"",
          "where \"# out: (.*)\" gives output \"$1\"",
          "where \"# err: (.*)\" gives error \"%(line): $1\" and status 3",
          "where \"# exit (\\w+)\" gives status $1");

  private void pair(String stem, String body, String output) {
    write("s/" + stem + ".sh", body);
    write("s/" + stem + ".out", output);
  }

  @Test
  void filesRunInOrderWithTheFilesBesideThem() {
    pair("b", "cat", "\uFEFFx\r\ny\r\n");
    write("s/b.in", "x\ny");
    pair("a/c", "echo $0", "s/a/c.sh");
    write("s/e.sh", "echo no >&2; false");
    write("s/e.err", "no\n");
    write("s/slow/d.sh", "false");
    test(document(SH, PAIRED), "-v").hasTotals(3, 0).isSilent();
    assertThat(falderal("--list", "t.md").out())
        .isEqualTo("s/a/c.sh:1: s/a/c.sh\ns/b.sh:1: s/b.sh\ns/e.sh:1: s/e.sh\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      echo 1 # out: 1                           | 0
      cat # in: $1 {{\\n# out: $1 {{            | 0
      echo unasked                              | 1
      echo '1: no' >&2; exit 3 # err: no        | 0
      echo '1: no' >&2; exit 4 # err: no        | 1
      echo x; echo '1: no' >&2; exit 3 # err: no | 1
      echo '1: no'; exit 3 # err: no            | 1
      exit 7 # exit 7                           | 0
      true # exit 0                             | 0
      """)
  void commentsGiveTheExpectation(String body, int failures) {
    write("s/a.sh", body.replace("\\n", "\r\n"));
    test(document(SH, COMMENTED)).hasTotals(1, failures);
  }

  @Test
  void whatAGroupMatchedIsNeverAPattern() {
    write("s/a.sh", "echo x 1 # out: {{.}}");
    write("s/b.sh", "echo '{{.}} 1' # out: {{.}}");
    test(document(
            SH,
            pragma("Expectations contain patterns"),
            pragma(
                "Tests are the files \"s/*\"",
                "where \"# out: (.*)\" gives output \"$1 {{\\d}}\"")))
        .hasTotals(2, 1)
        .prints("s/a.sh");
  }

  @Test
  void aSkipIsCountedWithItsReason() {
    write("s/a.sh", "false # skip");
    test(document(SH, COMMENTED))
        .hasTotals(0, 0)
        .prints("Skipped, not counted below: 1 (a line says # skip)");
  }

  @Test
  void anyNameAndAnyBytesReachTheCommand() {
    for (String name : List.of("-n", "a b", "it's \"q\"", "two\nlines", "$(x)")) {
      write(name + ".bin", new byte[] {(byte) 0xff, '\r', 0});
      write(name + ".ok", " ff 0d 00");
    }
    String source = pragma("Tests are the files \"*.bin\"", "with output in \"%(stem).ok\"");
    test(document("od -An -tx1 %(test-body-file)", source) + implementedBy("od -An -tx1"))
        .hasTotals(10, 0)
        .isSilent();
  }

  @Test
  void aRerunLineRunsOneFileAndAFolderPicksItsTests() {
    pair("a", "echo 1", "1");
    write("s/a.in", "");
    pair("d/b c", "echo 1", "2");
    pair("d/e", "    | x", "");
    Exit exit =
        test(document(SH, block("| true", "= "), PAIRED), "--format", "pretty").hasTotals(4, 2);
    shell(exit.reruns().get(0)).hasTotals(1, 1).prints("s/d/b c.sh");
    falderal("t.md", "./s/d").hasTotals(2, 2).isSilent();
    falderal("t.md:5").hasTotals(1, 0);
    falderal("t.md:8").hasTotals(3, 2);
    falderal("t.md", "s/a.out").hasStatus(1).tells("not among the tests");
  }

  @Test
  void updateCreatesChangesAndRemovesExpectationFiles() {
    write("s/new.sh", "printf 'a\\r\\n\\n'");
    pair("fails", "echo o; echo e >&2; false", "old");
    write("s/new.in", "");
    write("s/mended.sh", "echo ok");
    write("s/mended.err", "old");
    test(document(SH, PAIRED)).hasStatus(1).tells("s/new.sh:1", "s/new.out or s/new.err");
    falderal("--update", "t.md").hasTotals(3, 0).isSilent();
    assertThat(shell("cd s; cat new.out fails.out fails.err mended.*[rt]").out())
        .isEqualTo("a\r\n\no\ne\nok\n");
    falderal("t.md").hasTotals(3, 0);
  }

  @Test
  void shardsMergeToTheSameReportAndKnownFailuresSurviveEdits() {
    pair("a", "echo 1", "2");
    pair("b/c", "echo 1", "1");
    pair("d", "exit 2", "1");
    String whole = test(document(SH, PAIRED, block("| true", "= x")), "--format", "markdown").out();
    shell("for i in 1 2; do falderal -j2 --shard $i/2 --report json=$i.json t.md; done");
    assertThat(falderal("--merge", "--format", "markdown", "2.json", "1.json").out())
        .isEqualTo(whole);
    falderal("--known-failures", "k", "--update-known-failures", "t.md");
    pair("a", "\necho 3", "2");
    pair("0", "true", "");
    falderal("--known-failures", "k", "t.md").hasTotals(5, 0);
  }

  @Test
  void aFileThatVanishesFailsItsTest() {
    pair("a", "rm s/b.sh", "");
    pair("b", "true", "");
    test(document(SH, PAIRED)).hasTotals(2, 1).prints("s/b.sh: error: cannot read it");
  }

  @Test
  void watchingSeesANewFileAndRunsTheLastFailureFirst() {
    pair("a", "echo a >> log", "");
    pair("z", "echo z >> log; false", "");
    write("t.md", document(SH, PAIRED));
    Running watching = start("--watch", "t.md");
    Await.until("the first round", () -> watching.err().contains("watching for"));
    shell("mkdir n; echo true > n/b.sh; touch n/b.out; mv n s");
    Await.until("the second round", () -> watching.out().contains("runs: 3"));
    assertThat(watching.out()).contains("Still fails: s/z.sh:1");
    assertThat(read("log")).startsWith("a\nz\nz\na\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "s/*.no" that fail                           | t.md:5: error: no file matches
      "s/*.sh"                                     | t.md:5: error: these tests have no expectation
      "s/[a.sh" that fail                          | t.md:5: error: bad glob
      "s/*.sh";exept "s/b.sh";that fail            | t.md:6: error: cannot understand `exept
      "s/*.sh";where "(" skips the test            | t.md:6: error: bad regex
      "s/*.sh";where "a" gives output "$1"         | t.md:6: error: this text uses a group
      "s/*.sh";where "a" givs output "b"           | t.md:6: error: cannot understand `givs
      "s/*.sh";with output in "%(folder).ok"         | t.md:6: error: the only variables
      "s/*.sh";that fail;that succeed              | t.md:5: error: give only one
      "s/*.sh";where "t(.*)" gives status $1       | s/a.sh:1: error: `rue` is not an exit status
      "loop/**" that fail                          | t.md:5: error: cannot list these files: loop/again: this link makes a cycle
      "odd/l*" that fail                           | odd/link: error: cannot read it
      "odd/p*" that fail                           | odd/pipe: error: cannot read it: it is not a regular file
      """)
  void badInputIsAnErrorWithItsPlace(String clauses, String message) {
    write("s/a.sh", "true");
    shell("mkdir loop odd; ln -s . loop/again; ln -s nowhere odd/link; mkfifo odd/pipe");
    test(document(
            SH, pragma(("Tests are the files " + clauses).split(";", -1)), block("| true", "= ")))
        .hasStatus(1)
        .tells(message);
  }

  @Test
  void anUnreadableFolderIsAnErrorOnlyWhereMatchesCouldBe() {
    List.of("s/a", "s/lib/c", "s/x/lib/e", "u/g").forEach(name -> write(name, ""));
    shell("ln -s ../s/x/lib u/inside && chmod 0 s/x").hasStatus(0);
    Programs.require(obeyingPermissions("falderal --version").status() == 0, "a working setpriv");
    for (String glob : List.of("s/**/a", "s/*/c", "s/{lib,x/lib}/*", "u/**/g")) {
      listFiles('"' + glob + '"').hasStatus(1).tells(": permission denied\n");
    }
    assertThat(listFiles("\"s/l*/*\"").hasStatus(0).out()).isEqualTo("s/lib/c:1: s/lib/c\n");
    assertThat(listFiles("\"s/**\" except \"s/[x]\"").hasStatus(0).out())
        .isEqualTo("s/a:1: s/a\ns/lib/c:1: s/lib/c\n");
  }

  private Exit listFiles(String globs) {
    write("t.md", document(SH, pragma("Tests are the files " + globs + " that succeed")));
    return obeyingPermissions("falderal --list t.md");
  }

  /** Root runs the command without the capabilities that let it read every folder. */
  private Exit obeyingPermissions(String command) {
    String dropping = "setpriv --inh-caps=-all --bounding-set=-dac_override,-dac_read_search ";
    return shell(System.getProperty("user.name").equals("root") ? dropping + command : command);
  }

  @Test
  void aClauseThatIsApartFromItsPragmaIsAnError() {
    write("s/a.sh", "true");
    test(document(SH, COMMENTED, pragma("except \"s/b.sh\""))).hasStatus(1).tells("directly under");
  }

  @Test
  void updateRefusesAFileThatTestsShare() {
    pair("a", "echo 1", "1");
    write("s/b.sh", "echo 2");
    shell("ln -s a.out s/b.out");
    test(document(SH, PAIRED), "--update").hasTotals(2, 1).tells("another test's expectation");
    assertThat(read("s/a.out")).isEqualTo("1");
  }

  @Test
  void updateRefusesADocumentThatOnlyDefines() {
    write("s/a.sh", "echo 1");
    write("s/a.md", Documents.implementedBy(SH));
    write(
        "t.md",
        Documents.testsFor("F")
            + pragma("Tests are the files \"s/*.sh\" with output in \"%(stem).md\""));
    falderal("--update", "t.md", "s/a.md").hasStatus(1).tells("s/a.md is also a document");
    assertThat(read("s/a.md")).isEqualTo(Documents.implementedBy(SH));
  }

  @Test
  void updateSaysWhenItChangesAnotherTestsInput() {
    pair("a", "cat", "old");
    pair("b", "echo new", "old");
    test(
            document(
                SH,
                pragma(
                    "Tests are the files \"s/*.sh\" with output in \"%(stem).out\"",
                    "with input in \"s/b.out\"")),
            "--update")
        .tells("s/b.sh:1: warning: s/b.out is also a test's input");
    assertThat(read("s/b.out")).isEqualTo("new\n");
  }

  @Test
  void aStatusInACommentDoesNotStandInForTheOutputFile() {
    write("s/a.sh", "echo a; exit 3 # exit 3");
    test(document(
            SH,
            pragma(
                "Tests are the files \"s/*.sh\"",
                "with output in \"%(stem).out\"",
                "where \"# exit (.*)\" gives status $1")))
        .hasStatus(1)
        .tells("no expectation");
    falderal("--update", "t.md").hasTotals(1, 0);
    falderal("t.md").hasTotals(1, 0);
  }

  @Test
  void aReportNeverReplacesATestOrItsExpectation() {
    pair("a", "echo 1", "1");
    test(document(SH, PAIRED), "--report", "json=s/a.out").hasStatus(2);
    falderal("--report", "json=./s/a.sh", "t.md").hasStatus(2);
    falderal("t.md").hasTotals(1, 0);
  }

  @Test
  void anotherDocumentThatIsNamedStillRuns() {
    pair("a", "echo 1", "1");
    pair("b", "echo 1", "1");
    write("u.md", testsFor("F") + block("| false", "= x"));
    test(document(SH, PAIRED), "s/a.sh", "u.md").hasTotals(2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "    -> Test are the files \"s/*\"\n",
        "    -> Tests are the files \"s/*\"\n    that fail\n",
        "  -> Tests are the files \"s/*\"\n"
      })
  void aPragmaThatWouldDropASuiteIsAnError(String text) {
    test(document("cat", echo("a"), text)).hasStatus(1).tells("t.md:8: error");
  }

  @Test
  void aCommandOrServerThatChangesFolderStillFindsTheTestsFiles() {
    Programs.require("python3");
    write("s/a.txt", "body\n");
    write("s/a.in", "input\n");
    write("s/a.out", "body\ninput\n");
    write("sub/cat.py", "import sys\nfor name in sys.argv[1:]: print(open(name).read(), end='')");
    String files = " %(test-body-file) %(test-input-file)";
    String source =
        pragma(
            "Tests are the files \"s/*.txt\"",
            "with input in \"%(stem).in\"",
            "with output in \"%(stem).out\"");
    test(document("cd %(temp-dir) && cat" + files, source)).hasTotals(1, 0);
    test(served("cd sub && fa-python-server cat.py" + files, source)).hasTotals(1, 0);
  }
}
