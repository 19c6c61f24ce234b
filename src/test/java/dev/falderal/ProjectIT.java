package dev.falderal;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.report.ReportFormat;
import dev.falderal.testing.Await;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Running;
import dev.falderal.testing.Workspace;
import dev.falderal.text.Texts;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher finds the project, so these start the packaged command. */
class ProjectIT extends Workspace {
  private static final String PROJECT = "falderal-project.md";

  /** Five tests, of which spec/a.md:6 and files/two.txt fail. */
  @BeforeEach
  void writeProject() {
    write("impl.sh", "sed s/two/2/\n");
    write("spec/a.md", testsFor("F") + echo("one") + echo("two"));
    write("spec/deep/b.md", testsFor("F") + echo("three"));
    write(
        "files.md",
        testsFor("F")
            + pragma("Tests are the files \"files/*.txt\"", "with output in \"%(stem).out\""));
    for (String name : List.of("one", "two")) {
      write("files/" + name + ".txt", name);
      write("files/" + name + ".out", name);
    }
    write("outside/more.md", testsFor("F") + echo("four"));
    write("outside/cat.md", named("cat", "cat"));
    project("");
  }

  private void project(String options) {
    write(
        PROJECT,
        named("mine", "sh impl.sh")
            + pragma("Include \"spec\"")
            + pragma("Include \"files.md\"")
            + (options.isEmpty() ? "" : pragma("Options are \"" + options + "\"")));
  }

  private Exit in(String folder, String arguments) {
    return shell("cd " + folder + " && falderal " + arguments);
  }

  @ParameterizedTest
  @CsvSource({
    "., '', 5, 2",
    "spec/deep, '', 5, 2",
    "spec/deep, b.md ../a.md:6, 2, 1",
    "spec, . a.md:3, 3, 1",
    "spec, ../files.md, 2, 1",
    "files, one.txt, 1, 0",
    "files, $PWD/two.txt ../spec/deep, 2, 1",
    "files, ../falderal-project.md, 5, 2",
    "outside, more.md, 1, 0",
    "outside, cat.md, 10, 2",
    "outside, . ../files/two.txt, 4, 1",
    "outside, - <more.md, 1, 0",
    "outside, --no-project more.md cat.md, 1, 0",
  })
  void aPathOnlyChoosesTests(String folder, String arguments, int runs, int failures) {
    in(folder, arguments).hasTotals(runs, failures).isSilent();
  }

  @Test
  void aPathThatChoosesNothingIsAnError() {
    in("files", "one.txt three.txt").hasStatus(1).tells("three.txt: error: cannot read it");
    in("files", "one.txt one.out").hasStatus(1).tells("one.out: error: this file has no pragmas");
  }

  @Test
  void aFolderNamesTheDocumentsThatItDoesNotRun() {
    in(".", ".")
        .hasTotals(5, 2)
        .tells("outside/more.md: note: it is left out", "outside/cat.md: note");
  }

  @Test
  void theTerminalShowsPathsFromTheUsersFolderAndEachRerunLineWorksThere() {
    Exit round = in("spec", "--format pretty").prints("✗ a.md:6 on", "✗ ../files/two.txt:1 on");
    assertThat(round.reruns()).containsExactly("falderal a.md:6", "falderal ../files/two.txt");
    round.reruns().forEach(line -> shell("cd spec && " + line).hasTotals(1, 1));
    in("spec", "--list").prints("deep/b.md:3: ", "../files/one.txt:1: ");
    in("spec", "a.md").prints("Location: a.md, line 6");
  }

  @Test
  void aRerunLineNamesWhatCameFromOutside() {
    write("outside/files.md", read("files.md").replace("files/*", "files/t*"));
    Exit round = in("outside", "--format pretty --as x --run 'echo x' files.md more.md");
    assertThat(round.reruns())
        .hasSize(3)
        .allSatisfy(line -> shell("cd outside && " + line).hasTotals(1, 1));
  }

  @Test
  void storedFilesAreTheSameFromEveryFolder() {
    String options = "--update-known-failures --known-failures %1$s.txt --report json=%1$s.json";
    in(".", options.formatted("top")).hasTotals(5, 0);
    in("spec/deep", options.formatted("../low")).hasTotals(5, 0);
    assertThat(read("spec/low.txt")).isEqualTo(read("top.txt")).contains("mine spec/a.md");
    assertThat(read("spec/low.json").replaceAll("duration.*", ""))
        .isEqualTo(read("top.json").replaceAll("duration.*", ""));
  }

  @Test
  void optionsStartFromTheProjectAndYieldToTheEnvironmentAndTheCommandLine() {
    project("--known-failures known.txt --format tap --fail-fast --implementation mine");
    in("spec", "--update-known-failures").hasStatus(0).prints("1..5");
    in("spec", "--list").hasStatus(0);
    environment.put("FALDERAL_OPTS", "--format junit");
    in("spec", "").hasStatus(0).prints("<testsuite");
    in("spec", "--format classic --implementation cat ../outside/cat.md").hasTotals(5, 0);
  }

  @Test
  void anUpdateSaysThatItLeavesOutTheScenarios() {
    write("spec/sample.md", "# Sample\n\n```sh\nfalse\n```\n");
    project("--scenarios sh");
    in(".", "").hasTotals(6, 3).isSilent();
    in(".", "--update").hasStatus(0).tells("the project's scenarios are not run");
  }

  @ParameterizedTest
  @CsvSource({
    "--update, for the command line only",
    "--list, for the command line only",
    "--shard 1/2, for the command line only",
    "--run cat, write a pragma",
    "spec, is no option",
    "-j 0, -j takes auto",
    "--stirct, did you mean --strict"
  })
  void aWrongOptionIsRefusedWithItsPlace(String options, String message) {
    project(options);
    in("spec", "").hasStatus(2).tells("../falderal-project.md:9: ", message);
  }

  @Test
  void noOtherDocumentHasOptions() {
    write("spec/c.md", pragma("Options are \"-j 2\""));
    in("spec", "").hasStatus(1).tells("c.md:1: error: only the project file");
  }

  @Test
  void theSearchEndsAtTheRootOfARepository() {
    write("spec/.git", "");
    in("spec/deep", "").hasStatus(2);
  }

  @Test
  void aProjectAboveThatAnotherUserOwnsIsNotUsed() {
    Assumptions.assumeTrue(shell("chown 4321 " + PROJECT).status() == 0, "only root can chown");
    in("spec", "").hasStatus(2).tells("../falderal-project.md is not used, because another user");
    in(".", "").hasTotals(5, 2);
  }

  @Test
  void aMergeTakesTheOptionsAndReadsNoDocument() {
    in(".", "--report json=spec/r.json").hasTotals(5, 2);
    project("--known-failures known.txt --skip three");
    in(".", "--update-known-failures").hasStatus(0);
    write("files.md", "    | broken\n");
    in("spec", "--merge r.json").hasTotals(5, 0);
  }

  @Test
  void noReportReplacesTheProjectFile() {
    in("spec", "--report markdown=../" + PROJECT).hasStatus(2).tells("would replace");
  }

  @Test
  void watchFollowsTheProjectFileAndWhatItIncludes() {
    project("-j 2 --exact-error --watch-path ./");
    Running watching = start("--watch", "--timeout", "30");
    Await.until("a round", () -> watching.out().contains("Total test runs: 5, failures: 2"));
    write("spec/deep/new.md", testsFor("F") + echo("five"));
    Await.until("a round", () -> watching.out().contains("Total test runs: 6, failures: 2"));
    project("--skip files/ --report markdown=spec/report.md");
    Await.until("a round", () -> watching.out().contains("Total test runs: 4, failures: 1"));
    shell("mv falderal-project.md away");
    Await.until("an error", () -> watching.err().contains("falderal-project.md: error"));
    write("spec/deep/new.md", "");
    shell("mv away falderal-project.md");
    Await.until("a round", () -> watching.out().contains("Total test runs: 3, failures: 1"));
    assertThat(watching.err()).doesNotContain("report.md");
  }

  @Test
  void watchKeepsItsFlagsInEveryRound() {
    write("impl.sh", "echo a part >&2; exit 1");
    write("spec/a.md", testsFor("F") + Documents.block("| e", "? part"));
    Running watching = start("--watch", "--exact-error", "spec/a.md");
    Await.until("a round", () -> watching.err().contains("watching for changes"));
    write("spec/a.md", read("spec/a.md").repeat(2));
    Await.until("a round", () -> watching.out().contains("Total test runs: 2"));
    assertThat(watching.out()).contains("Total test runs: 2, failures: 2");
  }

  @Test
  void theLibraryOpensAProjectInAnotherFolderWithTheSameResults() {
    write("spec/path.txt", "");
    write(
        "spec/path.md",
        implementedBy("G", "echo %(test-body-file)")
            + testsFor("G")
            + pragma("Tests are the files \"spec/*.txt\"", "with output in \"out/%(name)\""));
    write("out/spec/path.txt", "spec/path.txt");
    project("--known-failures known.txt --skip ^files/one");
    in(".", "--update-known-failures").hasTotals(5, 0);

    assertThat(Suite.builder().project(folder).build().run())
        .map(it -> it.verdict().name())
        .containsExactly("PASS", "KNOWN_FAILURE", "PASS", "PASS", "SKIPPED", "KNOWN_FAILURE");
    Suite.Builder chosen =
        Suite.builder().project(folder.resolve(PROJECT)).documents(folder.resolve("spec/deep"));
    assertThat(chosen.build().cases()).hasSize(1);
    assertThatThrownBy(() -> Suite.builder().project(folder.resolve("spec")).build())
        .isInstanceOf(SuiteException.class)
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ln -s ../other/l.md spec",
        "ln other/l.md spec",
        "mv other/l.md spec; ln -s ../spec/l.md other"
      })
  void aFolderChoosesTheDocumentsThatLinksShareWithIt(String link) {
    write("other/l.md", testsFor("F") + echo("two"));
    shell(link).hasStatus(0);
    in(".", "other spec/deep").hasTotals(2, 1).isSilent();
    in(".", "other/l.md").hasTotals(1, 1);
  }

  @Test
  void aProjectThatIsNamedFromOutsideDrawsAWarning() {
    in("..", "--strict work/" + PROJECT)
        .hasStatus(1)
        .tells(PROJECT + ": warning: this project is not in use");
    in(".", "--no-project " + PROJECT).hasTotals(5, 2).isSilent();
  }

  @Test
  void theProjectsChoiceOfImplementationsLeavesOutOnlyItsOwn() {
    project("--implementation mine");
    write("spec/more.md", named("left out", "false"));
    in("spec", "--run rev deep ../outside/cat.md").hasTotals(3, 1);
  }

  @Test
  void theLauncherTakesNoValueForAnOptionAndKeepsTheTemporaryFolder() {
    in("spec", "--skip -t deep").hasTotals(1, 0);
    shell("cd spec; mkdir tmp; TMPDIR=tmp falderal --run 'echo %(test-body-file)' deep")
        .prints("/spec/tmp/");
  }

  @Test
  void aRerunLineOverridesTheProjectsChoiceOfImplementationsOnlyIfItMust() {
    project("--implementation mine");
    write("spec/more.md", named("other", "rev"));
    assertThat(in(".", "--format pretty spec/a.md").reruns())
        .containsExactly("falderal spec/a.md:6");
    assertThat(in(".", "--format pretty --implementation other spec/deep").reruns())
        .containsExactly("falderal --implementation other spec/deep/b.md:3");
    in(".", "-c F --run cat").hasTotals(5, 0);
  }

  @Test
  void aRerunLineKeepsWhatMakesRunUnambiguous() {
    write("spec/other.md", testsFor("G") + echo("a"));
    Exit round = in(".", "--format pretty -k G --run rev spec/deep");
    assertThat(round.reruns()).singleElement().satisfies(it -> shell(it).hasTotals(1, 1));
  }

  @Test
  void aStoredRerunLineIsForTheProjectsFolder() {
    in("spec", "--report pretty=../report a.md").hasStatus(1);
    assertThat(read("report")).contains("✗ spec/a.md:6", "rerun: falderal spec/a.md:6");
  }

  @Test
  void anAbsolutePathIsStoredFromTheProjectsFolderEvenThroughALink() {
    write("outside/more.md", testsFor("F") + echo("two"));
    shell("ln -s work ../link");
    in("../link/outside", "--known-failures k --update-known-failures $PWD/more.md").hasStatus(0);
    assertThat(read("outside/k")).contains("\nmine outside/more.md ");
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void afterAFailedListingAReportReplacesOnlyAnEarlierReport(ReportFormat format) {
    String report = "--report " + Texts.word(format) + "=";
    in(".", report + "earlier spec/deep").hasStatus(0);
    String passed = read("earlier");
    String document = read("outside/more.md");
    write("files.md", testsFor("F") + pragma("Tests are listed by shell command \"false\""));

    in(".", report + "files/one.out " + report + "earlier").hasStatus(1);
    in(".", report + "outside/more.md outside").hasStatus(2);
    assertThat(read("earlier")).isNotEqualTo(passed);
    assertThat(read("files/one.out") + read("outside/more.md")).isEqualTo("one" + document);
  }

  @Test
  void aRecipeOfTheProjectMayBeNamedByItsInstalledFile() {
    write("test/a.lox", "1 // expect: 1\n");
    write(PROJECT, pragma("Include recipe \"jlox\""));
    in(".", "--run 'cut -c1 %(test-body-file)' " + DISTRIBUTION + "/doc/recipes/jlox.md")
        .hasTotals(1, 0);
  }

  @Test
  void watchSeesTheFolderOfARecipeAppear() {
    write(PROJECT, pragma("Include recipe \"jlox\" in \"book\""));
    Running watching = start("--watch", "--run", "cut -c1 %(test-body-file)");
    Await.until("a round", () -> watching.err().contains("watching for changes"));
    write("book/test/a.lox", "1 // expect: 1\n");
    Await.until("a round", () -> watching.out().contains("Total test runs: 1, failures: 0"));
  }

  @Test
  void theWordTestAloneIsAPathAndNotTheWholeProject() {
    in("spec", "test").hasStatus(1).tells("test: error: cannot read it");
    in("spec", "test a.md").hasTotals(2, 1);
  }

  @Test
  void aProjectBeyondTheRootOfARepositoryIsPointedOut() {
    write("spec/.git/HEAD", "");
    in("spec/deep", "").hasStatus(2).tells("../../falderal-project.md is not used");
  }

  @Test
  void aMissingFileIsNamedFromTheUsersFolder() {
    in("spec", "--known-failures ../k.txt").hasStatus(1).tells("../k.txt: error: ");
  }

  @Test
  void aKnownFailureFollowsARecipePastADocumentOfTheSameName() {
    write("test/a.lox", "1 // expect: 2\n");
    write("jlox.md", implementedBy("Lox", "cut -c1 %(test-body-file)"));
    String known = "--no-project --known-failures k.txt jlox.md ";
    in(".", known + "--update-known-failures " + DISTRIBUTION + "/doc/recipes/jlox.md");
    in(".", known + "--recipe jlox").hasTotals(1, 0);
  }

  @Test
  void aRuleOfTheProjectFileThatReachesNoTestDrawsAWarning() {
    write(PROJECT, pragma("Tests time out after 5 seconds") + named("mine", "cat"));
    in(".", "outside/more.md").hasTotals(1, 0).tells(PROJECT + ":1: warning: this pragma applies");
  }
}
