package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The archive that has a Java runtime in it. */
class BundleIT extends Workspace {
  @Test
  void runsEverythingWithNoJavaOnTheMachine() {
    Path javaHome = Path.of(System.getProperty("java.home"));
    Programs.require(
        Files.exists(javaHome.resolve("bin/jlink"))
            && System.getProperty("os.name").equals("Linux"),
        "jlink for Linux");
    environment.put("BUNDLE", Path.of("script/bundle").toAbsolutePath().toString());
    environment.put("DISTRIBUTION", DISTRIBUTION.toString());
    shell(
            """
      set -e
      "$BUNDLE" "$DISTRIBUTION" .
      mkdir 'a b' path
      tar xzf *-linux-*.tar.gz -C 'a b'
      ln -s "$PWD"/'a b'/*/bin/falderal path
      for it in cat cksum cut env grep ln mkdir mv readlink rm sh touch tr; do ln -s "$(command -v $it)" path; done
      """)
        .hasStatus(0);
    String bare = "env -u JAVA_HOME PATH=\"$PWD/path\" falderal ";
    shell(bare + "--self-test").hasTotals(5, 0).isSilent();

    write(
        "tests/single-exec/1.c", "command -v java; env | grep -ci 'java\\|jdk\\|LD_LIBRARY'; true");
    write("tests/single-exec/1.c.expected", "0\n");
    shell(
            "unset $(env | grep -i 'java\\|jdk\\|LD_LIBRARY' | cut -d= -f1 | grep -vx PATH); "
                + bare
                + "-f 'C:shell command \"sh\"' --report junit=j --report html=h 'a b'/*/doc/recipes/c-testsuite.md")
        .hasTotals(1, 0);

    write(
        "t.md",
        (pragma("encoding: EUC-JP") + document("cat", echo("語")))
            .getBytes(Charset.forName("EUC-JP")));
    shell(bare + "t.md").hasTotals(1, 0).isSilent();
    shell(
            "'a b'/*/runtime/bin/java --list-modules; 'a b'/*/runtime/bin/keytool -list -cacerts -storepass changeit; ls 'a b'/*")
        .prints("java.net.http", "jdk.httpserver", "trustedCertEntry", "THIRD-PARTY-NOTICES");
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
}
