package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.FileFinder;
import dev.falderal.markdown.Markdown;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the manual. A fence whose info string has {@code file=NAME} is saved; in a
 * {@code console} fence, each command must print what follows it, where {@code ...} is any text. It
 * must exit with status 0, unless the info string lists the commands' statuses, as in {@code
 * exits=1,0}.
 */
class ManualIT extends Workspace {
  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("doc"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")), files.filter(FileFinder::isMarkdown).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithExamples() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path page : pages()) {
      if (Files.readString(page).contains("```console")) {
        found.add(page);
      }
    }
    return found;
  }

  @BeforeEach
  void copyTheManual() {
    environment.put("DISTRIBUTION", DISTRIBUTION.toString());
    shell("cp -R \"$DISTRIBUTION/doc\" doc").hasStatus(0);
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void examplesPrintWhatThePageShows(Path page) throws IOException {
    for (Node node : Markdown.descendants(Markdown.parse(Files.readString(page)))) {
      if (node instanceof FencedCodeBlock fence && fence.getInfo().contains("file=")) {
        write(fence.getInfo().split("file=", 2)[1], fence.getLiteral());
      } else if (node instanceof FencedCodeBlock fence && fence.getInfo().startsWith("console")) {
        values("needs", fence).forEach(Programs::require);
        List<String> examples =
            Stream.of(fence.getLiteral().split("(?m)^\\$ ", -1)).skip(1).toList();
        List<String> listed = values("exits", fence);
        List<String> statuses = new ArrayList<>();
        for (String example : examples) {
          statuses.add(String.valueOf(check(example).status()));
        }
        assertThat(statuses)
            .as("statuses of %s", fence.getLiteral())
            .isEqualTo(listed.isEmpty() ? Collections.nCopies(examples.size(), "0") : listed);
      }
    }
  }

  private static List<String> values(String key, FencedCodeBlock fence) {
    return Stream.of(fence.getInfo().split(" "))
        .filter(word -> word.startsWith(key + "="))
        .flatMap(word -> Stream.of(word.substring(key.length() + 1).split(",")))
        .toList();
  }

  private Exit check(String example) {
    String[] parts = example.split("\n", 2);
    String pattern =
        Stream.of(parts[1].split("\\.\\.\\.\n?", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    Exit exit = shell("exec 2>&1; " + parts[0]);
    assertThat(exit.out()).as(parts[0]).matches("(?s)" + pattern);
    return exit;
  }

  @Test
  void theFormatPassesItsOwnTests() {
    assertThat(falderal("--strict", "doc/format.md").hasStatus(0).isSilent().out())
        .containsPattern("runs: \\d\\d, failures: 0");
  }

  @Test
  void theExampleLanguagePasses() {
    falderal("--strict", "doc/example").hasTotals(34, 0).isSilent();
  }

  @Test
  void theReadmesSecondWayInWorks() throws IOException {
    examplesPrintWhatThePageShows(Path.of("README.md"));
    write("tests/a/b.txt", "quiet");
    write("tests/a/b.out", "QUIET");
    falderal("shout.md:0", "suite.md").hasTotals(1, 0).isSilent();
  }
}
