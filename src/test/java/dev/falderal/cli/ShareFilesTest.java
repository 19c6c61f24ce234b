package dev.falderal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShareFilesTest {
  /**
   * After a change to the options, {@code mvn test -Dtest=ShareFilesTest -Dregenerate} mends them.
   */
  @Test
  void theManPageAndCompletionsAreUpToDate() throws IOException {
    for (Map.Entry<String, String> file : ShareFiles.all().entrySet()) {
      Path path = Path.of(file.getKey());
      if (System.getProperty("regenerate") != null) {
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
      assertThat(path).as("regenerate it with -Dregenerate").hasContent(file.getValue());
    }
  }
}
