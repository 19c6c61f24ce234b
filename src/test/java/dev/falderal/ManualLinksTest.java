package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.FileFinder;
import dev.falderal.markdown.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of("README.md"),
            FileFinder.filesUnder(Path.of("doc"), FileFinder::isMarkdown).stream())
        .map(Path::of)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    assertThat(brokenLinks(page)).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            "# It's `here`\n\n[1](#its-here) [2](a.md#its-here) [3](#gone) [4](a.md#gone) ![5](b.png)");
    assertThat(brokenLinks(page)).containsExactly("#gone", "a.md#gone", "b.png");
  }

  @Test
  void theTestsThatAContributorIsToldToRunExist() throws IOException {
    List<String> sources =
        FileFinder.filesUnder(Path.of("src/test/java"), it -> true).stream()
            .map(it -> Path.of(it).getFileName().toString())
            .toList();
    Stream<String> named =
        Pattern.compile("test=(\\w+)")
            .matcher(Files.readString(Path.of("doc/contributing.md")))
            .results()
            .map(it -> it.group(1) + ".java");
    assertThat(named).isNotEmpty().isSubsetOf(sources);
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Node node : nodes(page)) {
      String target =
          node instanceof Link link
              ? link.getDestination()
              : node instanceof Image image ? image.getDestination() : null;
      if (target != null && !target.contains("://")) {
        String[] parts = target.split("#", 2);
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(file) || (parts.length == 2 && !anchors(file).contains(parts[1]))) {
          broken.add(target);
        }
      }
    }
    return broken;
  }

  /** As GitHub makes them. */
  private static List<String> anchors(Path page) throws IOException {
    return nodes(page).stream()
        .filter(Heading.class::isInstance)
        .map(
            it ->
                Markdown.plainText(it)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private static List<Node> nodes(Path page) throws IOException {
    return Markdown.descendants(Markdown.parse(Files.readString(page)));
  }
}
