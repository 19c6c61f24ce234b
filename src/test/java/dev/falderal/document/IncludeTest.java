package dev.falderal.document;

import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.testing.Documents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IncludeTest {
  private InProcess command;

  private static String include(String path) {
    return pragma("Include \"" + path + "\"");
  }

  private static String tests(String... bodies) {
    return testsFor("F") + Stream.of(bodies).map(Documents::echo).collect(Collectors.joining());
  }

  @BeforeEach
  void writeSuite(@TempDir Path folder) throws IOException {
    command =
        new InProcess(folder)
            .write("top.md", implementedBy("sed s/two/2/") + include("spec"))
            .write("spec/a.md", tests("one", "two") + include("../more/c.md"))
            .write("spec/b.md", tests("three") + include("../top.md"))
            .write("more/c.md", tests("four"));
  }

  @ParameterizedTest
  @CsvSource({
    "~/top.md, 4, 1",
    "~/spec/b.md, 4, 1",
    "~/top.md ~/spec ~/more/c.md ~/top.md, 4, 1",
    "~/more/c.md ~/top.md, 4, 1",
    "~/top.md:0 ~/spec/a.md:6, 1, 1",
    "~/top.md:0 ~/spec/a.md, 3, 1",
    "~/top.md ~/spec/a.md:3, 2, 0",
    "~/top.md ~/spec/a.md:3 ~/more, 3, 0",
  })
  void eachDocumentIsReadOnceAndRunsIfItsIncluderRunsWhole(String paths, int runs, int failures) {
    command.run(paths).hasTotals(runs, failures).isSilent();
  }

  @Test
  void anIncludedDocumentFollowsItsIncluderUnderItsPlainName() {
    assertThat(command.run("--list ~/top.md").out().lines().map(it -> it.split(":", 2)[0]))
        .containsExactly("spec/a.md", "spec/a.md", "more/c.md", "spec/b.md");
  }

  @Test
  void aRerunLineLeavesOutWhatIsIncluded() {
    assertThat(command.run("--format pretty ~/top.md").reruns())
        .containsExactly("falderal top.md:0 spec/a.md:6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Include \"sepc\"",
        "Include \"\"",
        "Includes \"spec\"",
        "Inlcude \"spec\"",
        "Include spec",
        "Include: 'spec'",
        "Include folder \"spec\""
      })
  void anIncludeThatReadsNothingIsAnErrorAtItsLine(String text) throws IOException {
    command.write("more/c.md", tests("four") + pragma(text));
    command.run("~/top.md").hasStatus(1).tells("more/c.md:6: error: ");
  }

  @Test
  void noReportReplacesADocumentThatOnlyIncludes() throws IOException {
    command.write("all.md", include("top.md"));
    command.run("--report markdown=~/all.md ~/all.md").hasStatus(2);
    assertThat(command.read("all.md")).isEqualTo(include("top.md"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spec/new.md", "more/new.md"})
  void jobsThatIncludedOtherDocumentsDoNotMerge(String added) throws IOException {
    command.run("--report json=~/1.json ~/top.md");
    command.run("--report json=~/same.json ~/top.md:0 ~/spec/b.md");
    command.run("--merge ~/1.json ~/same.json").hasTotals(4, 1);
    command.write(added, tests("five")).write("spec/link.md", include("../" + added));
    command.run("--report json=~/2.json ~/top.md");
    command.run("--merge ~/1.json ~/2.json").hasStatus(1).tells("another version");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/top.md", "~/top.md:0 ~/spec"})
  void jobsThatFoundOtherDocumentsWithScenariosDoNotMerge(String paths) throws IOException {
    command.write("spec/first.md", "# First\n\n```sh\ntrue\n```\n");
    command.run("--scenarios sh --report json=~/without.json " + paths).hasTotals(5, 1);
    command.write("spec/second.md", "# Second\n\n```sh\ntrue\n```\n");
    command.run("--scenarios sh --report json=~/with.json " + paths);
    command.run("--merge ~/without.json ~/with.json").hasStatus(1).tells("another version");
    command.run("--report json=~/plain.json " + paths);
    command.run("--merge ~/plain.json ~/with.json").hasTotals(6, 1);
  }

  @Test
  void anIncludeInATestsFileIsOnlyText() throws IOException {
    command
        .write("t/a.md", include("../top.md"))
        .write(
            "s.md",
            implementedBy("cat")
                + testsFor("F")
                + pragma("Tests are the files \"~/t/*.md\" that succeed"));
    command.run("~/s.md ~/t/a.md").hasTotals(1, 0).isSilent();
    command.write(
        "top.md",
        pragma("Options are \"-j 2\"")
            + testsFor("G")
            + pragma("Tests are the files \"~/more/*\" that fail"));
    command.run("~/t/a.md ~/s.md ~/more/c.md").hasTotals(2, 0).isSilent();
  }

  @Test
  void aDocumentIsStillOneIfWhatItIncludesTakesItForATest() throws IOException {
    command
        .write("t/all.md", implementedBy("cat") + include("../s.md"))
        .write("t/a.md", "text")
        .write("s.md", testsFor("F") + pragma("Tests are the files \"~/t/*.md\" that succeed"));
    command.run("~/t/all.md").hasTotals(2, 0).isSilent();
  }

  @Test
  void aChainOfRerunsKeepsAFailureThatMovedToADocumentItDidNotRead() throws IOException {
    command.write("all.md", include("own")).write("own/a.md", tests("one", "two"));
    String options = "--run 'sed s/two/2/' --report json=~/r.json ";
    command.run(options + "~/all.md").hasTotals(2, 1);
    options += "--rerun-failed ~/r.json ";
    command.run(options + "--skip two ~/all.md").hasTotals(0, 0);
    command.write("own/a.md", tests("one")).write("own/b.md", tests("two"));
    command.run(options + "~/own/a.md");
    command.run(options + "~/all.md").hasTotals(1, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tests time out after 1 second", "Outputs are compared byte for byte"})
  void aRuleThatOnlyIncludedTestsFollowDrawsAWarning(String rule) throws IOException {
    String rest = implementedBy("cat") + include("more");
    command.write("top.md", pragma(rule) + rest);
    command.run("~/top.md").tells("top.md:1: warning: this pragma applies to no test");
    command.write("top.md", pragma(rule) + rest + tests("own"));
    command.run("~/top.md").isSilent();
  }

  @Test
  void aTimeoutThatLimitsAGateDrawsNone() throws IOException {
    String gated = pragma("Tests time out after 5 seconds") + Documents.gated("cat", "true");
    command.write("top.md", gated + include("more")).run("~/top.md").hasTotals(1, 0).isSilent();
  }
}
