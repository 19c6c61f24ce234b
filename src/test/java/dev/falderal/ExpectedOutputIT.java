package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each document in {@code tests/} must print what the {@code .expected} file beside it holds. */
class ExpectedOutputIT extends Workspace {
  private static final Path CASES = Path.of("tests");

  static List<String> documents() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("documents")
  void printsWhatIsExpected(String name) throws IOException {
    write(name, Files.readAllBytes(CASES.resolve(name)));
    assertThat(shell("falderal " + name + " 2>&1; echo \"status $?\"").out())
        .isEqualTo(Files.readString(CASES.resolve(name.replace(".md", ".expected"))));
  }
}
