package dev.falderal.testing;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of tests on a specification that {@code same} passes and {@code reversed} half fails.
 */
public abstract class TwoImplementations extends Workspace {
  /** Its tests are on lines 7 and 12. */
  protected static final String SPEC =
      testsFor("F") + "# Words\n\n## Palindromes\n\n" + echo("aba") + "## Others\n\n" + echo("ab");

  @BeforeEach
  void writeDocuments() {
    write("same.md", implementedBy("cat"));
    write("reversed.md", implementedBy("rev"));
    write("t.md", SPEC);
  }

  protected Exit matrix(String... arguments) {
    return falderal(
        Stream.concat(Stream.of(arguments), Stream.of("same.md", "reversed.md", "t.md"))
            .toArray(String[]::new));
  }

  protected static Json json(String text) throws IOException {
    return Json.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Such as "7 same pass", for each result. */
  protected static List<String> verdicts(String text) throws IOException {
    List<String> verdicts = new ArrayList<>();
    for (Json result : json(text).get("results").items()) {
      verdicts.add(
          result.get("line").integer()
              + " "
              + result.get("implementation").text()
              + " "
              + result.get("verdict").text());
    }
    return verdicts;
  }
}
