package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationIT extends Workspace {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();

  @Test
  void aCheckoutBuildsOnceAndInstalls() {
    Programs.require("mvn");
    environment.put("CHECKOUT", CHECKOUT.toString());
    write("t.md", document("fa-bin-to-hex", block("| a", "= 61")));
    Exit both =
        shell(
            """
            mkdir -p 'a clone/src'
            (cd "$CHECKOUT" && tar cf - pom.xml LICENSE THIRD-PARTY-NOTICES README.md .mvn bin script doc src/main) | tar xf - -C 'a clone'
            'a clone/bin/falderal' t.md > first &
            'a clone/bin/falderal' t.md && wait $! && cat first
            """);
    assertThat(both.hasTotals(1, 0).err()).containsOnlyOnce("building");
    assertThat(both.out()).isEqualTo(read("first") + read("first"));
    shell("'a clone/bin/falderal' t.md").hasTotals(1, 0).isSilent();

    shell("'a clone/script/install' \"$PWD/a prefix\"").hasStatus(0);
    shell(
            "cd 'a prefix'; ls -L share/*/*/* lib/falderal/THIRD-PARTY-NOTICES lib/falderal/doc/recipes/jq.md")
        .hasStatus(0);
    shell(
            """
            mkdir -p linked elsewhere/bin elsewhere/share decoy/script
            ln -s ../elsewhere/bin ../elsewhere/share linked
            (export CDPATH="$PWD/decoy:."; cd ./'a clone' && script/install ../linked) &&
              ls -L linked/share/*/*/* && linked/bin/falderal t.md
            """)
        .hasTotals(1, 0);
    shell("echo broken >> 'a clone/pom.xml'; 'a clone/bin/falderal' t.md")
        .hasStatus(1)
        .tells("the build failed");
    shell("rm -r 'a clone'; ln -s 'a prefix/bin/falderal' link; ./link t.md")
        .hasTotals(1, 0)
        .isSilent();
  }

  @Test
  void theArchiveRunsWhereverItIsUnpacked() {
    environment.put("ARCHIVE", DISTRIBUTION.getParent() + ".tar.gz");
    shell("mkdir 'a b'; tar xzf \"$ARCHIVE\" -C 'a b'; 'a b'/*/bin/falderal -t")
        .hasTotals(5, 0)
        .isSilent();
    assertThat(shell("ls 'a b'/*/lib").out()).contains("commonmark").doesNotContain("junit");
  }

  @Test
  void theArchiveRunsThroughALinkToItsBin() {
    environment.put("ARCHIVE", DISTRIBUTION.getParent() + ".tar.gz");
    write("t.md", document("fa-bin-to-hex", block("| a", "= 61")));
    shell("tar xzf \"$ARCHIVE\"; ln -s falderal-*/bin tools; tools/falderal t.md")
        .hasTotals(1, 0)
        .isSilent();
    shell("ls falderal-*/lib/classes-*/archive").hasStatus(0);
  }

  @Test
  void theClassArchiveIsMadeUsedAndMendedInSilence() {
    environment.put("ARCHIVE", DISTRIBUTION.getParent() + ".tar.gz");
    environment.put("FALDERAL_JAVA_OPTS", "-Xlog:class+load:file=loaded");
    String shared = "dev.falderal.cli.Main source: shared objects file";
    for (String change :
        List.of(
            "tar xzf \"$ARCHIVE\"; mv falderal-* it",
            "touch -t 200001010000 it/lib/falderal.jar",
            "mv it moved")) {
      shell(change + "; */bin/falderal -t").hasTotals(5, 0).isSilent();
      assertThat(read("loaded")).as(change).contains(shared);
    }
    Exit exit =
        shell(
            "for it in */lib/classes-*/archive; do rm -f $it; echo junk > $it; done; */bin/falderal -t");
    assertThat(exit.hasTotals(5, 0).isSilent().out()).hasLineCount(3);
  }

  @ParameterizedTest
  @CsvSource({
    "-DskipTests, Tests are skipped.",
    "-DskipITs, Tests are skipped.",
    "-DskipTests=false, No tests to run."
  })
  void skippingTestsSkipsTheIntegrationTestsToo(String option, String message) throws IOException {
    Programs.require("mvn");
    Files.copy(CHECKOUT.resolve("pom.xml"), folder.resolve("pom.xml"));
    shell("mvn -B failsafe:integration-test " + option).hasStatus(0).prints(message);
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    try (Stream<Path> files = Files.list(DISTRIBUTION.resolve("lib"))) {
      assertThat(Files.readString(DISTRIBUTION.resolve("THIRD-PARTY-NOTICES")))
          .contains(
              files
                  .map(it -> it.getFileName().toString())
                  .filter(it -> it.endsWith(".jar") && !it.equals("falderal.jar"))
                  .toList());
    }
  }

  @Test
  void theCommandPrintsTheVersionOfItsArchive() {
    String name = DISTRIBUTION.getFileName().toString();
    falderal("--version").prints(name.replaceFirst("-", " ") + " (");
  }

  @Test
  void theVersionIsWrittenOnlyInThePom() {
    environment.put("CHECKOUT", CHECKOUT.toString());
    String search =
        """
        cd "$CHECKOUT"
        grep -rniE '(falderal[- ]|release |<version>)[0-9]+\\.[0-9]+\\.[0-9]' README.md bin doc script src/main
        """;
    assertThat(shell(search).isSilent().out()).isEmpty();
  }
}
