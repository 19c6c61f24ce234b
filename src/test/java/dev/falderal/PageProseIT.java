package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the page makes of a document's prose. */
class PageProseIT extends Workspace {
  private static final String OFF = "<!-- page: off -->\n";
  private static final String ON = "<!-- page: on -->\n";

  private String page(String... parts) {
    String page = test(document("cat", parts), "--format", "html").hasStatus(0).out();
    return page.substring(page.indexOf("<article"));
  }

  @Test
  void proseBetweenTheTwoCommentsIsLeftOutButNotItsTests() {
    String hidden = "## Private\n\nprivate\n\n" + echo("tested") + "- private\n";
    assertThat(page("before\n", OFF, hidden, ON, "between\n", OFF, "private\n", ON, "after\n"))
        .contains("before", "tested", "between", "after")
        .doesNotContainIgnoringCase("private");
  }

  @Test
  void aCommentWithNoPartnerLeavesNothingOut() {
    String quoted = "```\n" + OFF + "two\n" + ON + "```\n\n";
    assertThat(page(ON, OFF, "one\n\n", quoted, OFF, ON, OFF, "three\n\n", echo("a")))
        .contains("one", "two", "three");
  }

  @Test
  void noRecipePutsItsInstructionsOnThePage() throws IOException {
    try (Stream<Path> files = Files.list(DISTRIBUTION.resolve("doc/recipes"))) {
      for (Path recipe : files.filter(it -> it.toString().endsWith(".md")).toList()) {
        String prose = Files.readString(recipe).replaceAll("(?m)^    -> .*", "");
        assertThat(page(echo("a"), prose))
            .as("%s", recipe)
            .doesNotContain("PATH/TO", "From the root");
      }
    }
  }

  @Test
  void aReferenceLinkMayBeDefinedAnywhereButInATest() {
    String page =
        page(
            "[early]: https://example.com/1\n\n",
            echo("[tested]: https://example.com/2"),
            "[early] [text][Late] [tested] [unsafe] [inline](javascript:x)\n\n",
            echo("a"),
            OFF + "[late]: https://example.com/3\n[unsafe]: javascript:x\n" + ON);
    assertThat(page)
        .contains("/1\">early</a>", "/3\">text</a> [tested] ")
        .contains("href=\"\">unsafe</a>", "href=\"\">inline</a>");
  }

  @Test
  void bracketsLinkToTheTermsAndHeadingsOfASpecification() {
    String page =
        page(
            "[Line\nendings] [text][word] [word][] [Usage] [own] [tested] [other] `[word]`\n\n",
            echo("[tested](@)"),
            "A [line ending](@), a [word](@), a [word](@) again and an [own](@).\n\n",
            "# Word\n\n# Usage\n\n[own]: https://example.com/\n");
    assertThat(page)
        .contains("\"#line-ending\">Line\nendings</a>", "<strong id=\"line-ending\">")
        .contains("\"#word-1\">text</a>", "\"#word-1\">word</a>", "\"#usage\">Usage</a>")
        .contains("example.com/\">own</a> [tested] [other] <code>[word]</code>")
        .containsOnlyOnce("id=\"word\"")
        .containsOnlyOnce("<strong id=\"word-1\">");
  }

  @Test
  void aDocumentThatDefinesNoTermKeepsItsBrackets() {
    assertThat(page("# Usage\n\nSee [usage].\n\n", echo("a"))).contains("See [usage].");
  }

  @Test
  void aNumberedAnchorIsNotThatOfAnotherHeading() {
    assertThat(page("# Step\n\n# Step\n\n# Step 1\n\n# Step\n\n", echo("a")))
        .containsOnlyOnce("id=\"step-1\"")
        .contains("id=\"step-1-1\"", "id=\"step-2\"");
  }

  @ParameterizedTest
  @CsvSource({"Wren, Wren: conformance", "Wren Conformance, Wren Conformance"})
  void theTitleSaysConformanceOnce(String heading, String title) {
    test(document("cat", "# " + heading + "\n\n", echo("a")), "--format", "html")
        .prints("<title>" + title + "</title>");
  }
}
