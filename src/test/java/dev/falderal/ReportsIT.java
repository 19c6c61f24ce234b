package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.implementedBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.Json;
import dev.falderal.markdown.Markdown;
import dev.falderal.testing.Await;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Running;
import dev.falderal.testing.TwoImplementations;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsIT extends TwoImplementations {
  private static final String HOSTILE =
      document(
          "printf '\\033[m\\000\\357\\277\\276]]> <b>&\\r::error::x\\n::error::y\\nok 9\\nBail out!\\n````\\n100%%0A'",
          "# a \\\\# SKIP | <i>\n\n", echo("é😀"));

  @Test
  void jsonHoldsEveryRunInPlanOrder() throws IOException {
    write(
        "same.md",
        implementedBy("cat")
            + gated("cat", "false")
            + block("-> Implementation \"slow\"")
            + implementedBy("sleep 99"));
    Exit exit =
        matrix("--format", "json", "-v", "--timeout", "0.5").hasStatus(1).tells("pass t.md:7");
    assertThat(verdicts(exit.out()))
        .containsExactly(
            "7 same pass",
            "7 same-2 skipped",
            "7 slow timeout",
            "7 reversed pass",
            "12 same pass",
            "12 same-2 skipped",
            "12 slow timeout",
            "12 reversed fail");
    Json last = json(exit.out()).get("results").items().get(7);
    assertThat(last.get("headings").value()).isEqualTo(List.of("Words", "Others"));
    assertThat(last.get("expected").text() + " " + last.get("actual").text()).isEqualTo("ab ba");
    assertThat(json(exit.out()).get("summary").get("runs").integer()).isEqualTo(6);
  }

  @Test
  void implementationsCanBePicked() {
    matrix("--implementation", "same").hasTotals(2, 0);
    matrix("--implementation", "absent").hasStatus(2).tells("same, reversed");
  }

  @Test
  void junitIsWellFormedWhateverWasPrinted() throws Exception {
    environment.put("LC_ALL", "C");
    test(HOSTILE + echo("é😀").replace("= ", "? "), "--report", "junit=new/folder/r.xml", "same.md")
        .hasTotals(4, 3);
    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("new/folder/r.xml").toFile());
    assertThat(xml.getElementsByTagName("testsuite").getLength()).isEqualTo(2);
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("3");
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("é😀");
    assertThat(xml.getDocumentElement().getTextContent()).contains("\\x1b[m\\x00", "]]> <b>&");
    assertThat(
            Pattern.compile("classname=.*? file=")
                .matcher(read("new/folder/r.xml"))
                .results()
                .map(it -> it.group()))
        .doesNotHaveDuplicates();
  }

  @Test
  void proveReadsTheTap() {
    Programs.require("prove");
    write("same.md", implementedBy("cat") + gated("cat", "false"));
    test(HOSTILE, "--report", "tap=r.tap", "same.md").hasTotals(2, 1);
    assertThat(
            shell("prove --exec cat r.tap")
                .hasStatus(1)
                .prints("Tests: 3 Failed: 1", "Failed test:  3")
                .out())
        .doesNotContain("Parse errors");
    falderal(
            "--known-failures",
            "k",
            "--update-known-failures",
            "--report",
            "tap=r.tap",
            "same.md",
            "t.md")
        .hasStatus(0);
    shell("prove --exec cat r.tap").hasStatus(0);
  }

  @Test
  void anAnnotationIsOneLine() {
    write("a,b.md", HOSTILE);
    Exit exit =
        falderal("--format=github", "./a,b.md")
            .hasStatus(1)
            .prints("::error file=a%2Cb.md,line=7,", "100%250A");
    assertThat(exit.out().lines()).hasSize(2);
  }

  @Test
  void markdownHasTheMatrixAndKeepsTextAsText() {
    matrix("--format=markdown")
        .hasStatus(1)
        .prints("| Section | same | reversed |", "| Others | ✓ 1/1 | ✗ 0/1 |", "-ab\n+ba");
    Node page = Markdown.parse(test(HOSTILE, "--format=markdown").out());
    assertThat(Markdown.descendants(page))
        .noneMatch(node -> node instanceof HtmlInline || node instanceof HtmlBlock);
    assertThat(Markdown.descendants(page))
        .anyMatch(
            node ->
                node instanceof FencedCodeBlock fence
                    && fence.getLiteral().contains("````")
                    && fence.getLiteral().contains("100%0A"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json=t.md/r.json", "json=.", "json", "pdf=r.pdf", "markdown=t.md"})
  void aBadDestinationIsNoticedBeforeTheRound(String report) {
    test(document("touch ran", echo("a")), "--report", report).hasStatus(2);
    assertThat(exists("ran")).isFalse();
  }

  @Test
  void anInterruptedRoundSaysSoInEveryReport() throws Exception {
    write("t.md", document("touch ran; sleep 999", echo("a")));
    List<String> formats = List.of("classic", "junit", "tap", "github", "markdown", "html");
    environment.put(
        "FALDERAL_OPTS",
        formats.stream().map(it -> "--report " + it + "=" + it).collect(Collectors.joining(" ")));
    Running running = start("--report", "json=r.json", "t.md");
    Await.until("the run", () -> exists("ran"));
    running.signal("TERM").finish().hasStatus(143);
    assertThat(formats).allSatisfy(it -> assertThat(read(it)).containsIgnoringCase("prematurely"));
    falderal("--merge", "r.json").hasStatus(1).tells("interrupted");
  }
}
