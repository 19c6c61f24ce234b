package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive that has a Java runtime in it. */
class BundleIT extends Workspace {
  @BeforeEach
  void findTheScript() {
    environment.put("BUNDLE", Path.of("script/bundle").toAbsolutePath().toString());
    environment.put("DISTRIBUTION", DISTRIBUTION.toString());
  }

  private static void requireJlink() {
    Programs.require(
        Files.exists(Path.of(System.getProperty("java.home"), "bin/jlink"))
            && System.getProperty("os.name").equals("Linux"),
        "jlink for Linux");
  }

  /** Makes a folder that holds only these programs, to serve as a PATH. */
  private void linkPrograms(String name, String programs) {
    shell(
            "mkdir %1$s; for it in %2$s; do ln -s \"$(command -v $it)\" %1$s; done"
                .formatted(name, programs))
        .hasStatus(0);
  }

  @ParameterizedTest
  @CsvSource({
    "gzip ldd mvn, tar is needed",
    "tar ldd mvn, gzip is needed",
    "tar gzip ldd, needs Maven"
  })
  void namesAProgramThatTheBuildLacks(String present, String message) {
    requireJlink();
    linkPrograms("tools", "uname " + present);
    shell("PATH=$PWD/tools \"$BUNDLE\"").hasStatus(1).tells(message);
  }

  @ParameterizedTest
  @CsvSource({"11.0.2, JDK 17 or later is needed", "25, a JDK with a jmods folder"})
  void refusesAJdkThatCannotMakeTheRuntime(String version, String message) {
    requireJlink();
    write("jdk/bin/jlink", "#!/bin/sh\n[ \"$1\" = --version ] && echo " + version);
    shell("chmod +x jdk/bin/jlink; JAVA_HOME=$PWD/jdk \"$BUNDLE\" \"$DISTRIBUTION\" .")
        .hasStatus(1)
        .tells(message);
  }

  @Test
  void runsEverythingWithNoJavaOnTheMachine() {
    requireJlink();
    // The build has no objcopy either.
    linkPrograms(
        "tools", "basename cp dirname grep gzip ldd mkdir mktemp mv rm sed sort tar uname");
    Exit built = shell("PATH=$PWD/tools \"$BUNDLE\" \"$DISTRIBUTION\" .").hasStatus(0);
    assertThat(built.out()).matches("\\./falderal-.*-linux-.*\\.tar\\.gz\n");
    assertThat(built.err())
        .matches("bundle: .* needs Linux .*\n(  (glibc 2\\.\\d+ or later|lib.*\\.so\\.\\d+)\n)+");

    linkPrograms("path", "cat cksum cut env grep ln mkdir mv readlink rm sh touch tr");
    shell("mkdir 'a b' && tar xzf *.tar.gz -C 'a b' && ln -s \"$PWD\"/'a b'/*/bin/falderal path")
        .hasStatus(0);
    String bare = "env -u JAVA_HOME PATH=\"$PWD/path\" falderal ";
    shell(bare + "--self-test").hasTotals(5, 0).isSilent();
    // The first run made a class-data archive, and the JVM accepts it.
    shell("FALDERAL_JAVA_OPTS=-Xshare:on " + bare + "--version").hasStatus(0);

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
}
