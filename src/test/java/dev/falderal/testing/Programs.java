package dev.falderal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests need. */
public final class Programs {
  private Programs() {}

  /** The first of the programs that is on PATH. With none, the test is skipped, or fails in CI. */
  public static Path require(String... names) {
    Optional<Path> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(":", -1))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), names[0]);
    return found.orElseThrow().toAbsolutePath();
  }

  public static void require(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(what + " is installed").isTrue();
    }
    Assumptions.assumeTrue(present, what + " is not installed");
  }
}
