package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options and the locale with which the launcher starts the JVM. */
class LauncherIT extends Workspace {
  /** The AOT options are known from JDK 24, and earlier ones are told to ignore them. */
  @ParameterizedTest
  @CsvSource({
    "JDK_JAVA_OPTIONS,   -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS,   -XX:+IgnoreUnrecognizedVMOptions -XX:AOTMode=off",
    "JDK_JAVA_OPTIONS,   @options",
    "FALDERAL_JAVA_OPTS, @options",
    "JAVA_TOOL_OPTIONS,  -XX:VMOptionsFile=options",
    "_JAVA_OPTIONS,      -XX:Flags=flags"
  })
  void ourOptionsGiveWayToTheUsers(String variable, String options) {
    write("options", "-XX:+UseG1GC -XX:+IgnoreUnrecognizedVMOptions -XX:AOTMode=off\n");
    write("flags", "+UseG1GC\n");
    environment.put(variable, options + " -XX:+PrintCommandLineFlags");
    String printed = test(document("cat", echo("a"))).hasTotals(1, 0).out();
    if (!options.equals("-XX:+UseG1GC")) {
      assertThat(printed).doesNotContain("SharedArchiveFile");
    }
  }

  /** This copy of the launcher finds no C.UTF-8 folder, and its java prints the locale. */
  @ParameterizedTest
  @CsvSource({
    "C POSIX de_DE.utf8 en_US.utf8 fr_FR.utf8, en_US.utf8",
    "C POSIX de_DE de_DE.UTF-8,                de_DE.UTF-8",
    "C C.utf8 en_US.utf8,                      C.utf8",
    "C POSIX,                                  C.UTF-8"
  })
  void anotherLocaleStandsInForAMissingOne(String installed, String chosen) throws IOException {
    String launcher = Files.readString(DISTRIBUTION.resolve("bin/falderal"));
    write("bin/falderal", launcher.replaceAll("/usr/lib/locale|/System/Library", "missing"));
    write("bin/locale", "#!/bin/sh\nprintf '%s\\n' " + installed);
    write("bin/java", "#!/bin/sh\necho $LC_ALL");
    String start = "chmod +x bin/*; LC_ALL=C.UTF-8 JAVA_HOME=$PWD PATH=$PWD/bin:$PATH bin/falderal";
    assertThat(shell(start).out()).isEqualToIgnoringNewLines(chosen);
  }
}
