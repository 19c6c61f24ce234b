package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.served;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The library's processes end with the JVM that started them. */
class LibraryExitIT extends Workspace {
  private static final String HANG = "sleep 600 & echo $! > started; mv started pid; wait";

  static List<String> documents() {
    return List.of(
        pragma("Implementation \"it\" is built by shell command \"" + HANG + "\"")
            + document("cat", echo("a")),
        document(HANG, echo("a")),
        served(HANG, echo("a")));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void aBuildATestAndAServerEndWithTheJvm(String document) {
    write("t.md", document);
    write(
        "Exits.java",
        """
        import java.nio.file.*;
        class Exits {
          public static void main(String[] arguments) throws Exception {
            Thread thread = new Thread(() -> System.out.println(
                dev.falderal.Suite.builder().documents(Path.of("t.md")).build().run()));
            thread.setDaemon(true);
            thread.start();
            while (!Files.exists(Path.of("pid"))) Thread.sleep(10);
          }
        }
        """);
    environment.put("CLASSPATH", DISTRIBUTION + "/lib/*");
    Exit exit = shell("\"$JAVA_HOME/bin/java\" Exits.java");
    assertThat(exit.status()).isZero();
    assertThat(exit.out()).as("no verdict is given").isEmpty();
    assertDead("pid");
  }
}
