package dev.falderal.document;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.testing.Documents;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserProperties {
  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "\n",
            "\n    ",
            "\n    ",
            "\n\n    ",
            "\r",
            "\t",
            " ",
            "| ",
            "+ ",
            "= ",
            "? ",
            "|",
            "=",
            "===> ",
            "<== ",
            "?>",
            "-> ",
            "\"",
            "a",
            "é",
            "{{",
            "}}",
            "(",
            "# ",
            "- ",
            "1. ",
            "\n```falderal\n",
            "\n```\n",
            "~~~",
            "encoding: ",
            "UTF-16",
            "latin-1",
            testsFor("F"),
            implementedBy("cat"),
            block("-> Expectations contain patterns"))
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 5000)
  void anyTextGivesTestsAndDiagnosticsOnItsOwnLines(@ForAll("fragments") String text) {
    assertWithin(Documents.parse(text.getBytes(UTF_8)));
  }

  @Property(seed = "2")
  void soDoAnyBytes(@ForAll byte[] before, @ForAll("fragments") String text, @ForAll byte[] after) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List.of(before, text.getBytes(UTF_8), after).forEach(bytes::writeBytes);
    assertWithin(Documents.parse(bytes.toByteArray()));
  }

  @Provide
  Arbitrary<List<String>> blocksAroundNewExamples() {
    return Arbitraries.of(
            block("| a", "= a"),
            block("+ input", "= a"),
            block("-> The next test is skipped because \"x\""),
            block("| new", "| ", "| example"),
            block("| ", "| picture"),
            "Prose.\n")
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "4", tries = 5000)
  void readingNewExamplesChangesNoOtherTest(
      @ForAll("blocksAroundNewExamples") List<String> blocks, @ForAll Resaving resaving) {
    byte[] bytes = resaving.save.apply(document("cat", String.join("", blocks)));
    var settings = new ParseSettings(TextComparison.DEFAULT_RULES, true);
    Document plain = Documents.parse(bytes).document();
    Document forUpdate = DocumentFile.parse("t.md", bytes, settings).document();
    if (!DocumentSet.of(List.of(plain, forUpdate), List.of()).hasErrors()) {
      assertThat(contents(forUpdate)).containsAll(contents(plain));
      assertThat(forUpdate.tests().size() == plain.tests().size() || !plain.diagnostics().isEmpty())
          .as("a plain round warns of what an update finishes")
          .isTrue();
    }
  }

  private static void assertWithin(DocumentFile source) {
    int count = source.decoded().lines().count();
    assertThat(source.document().diagnostics())
        .allSatisfy(it -> assertThat(it.location().line()).isBetween(1, count));
    assertThat(source.document().tests())
        .allSatisfy(
            it -> {
              assertThat(it.origin().lastLine()).isBetween(it.location().line(), count);
              assertThat(it.title()).doesNotContain("\n");
            });
  }

  /** Ways in which editors and people save the same document. */
  enum Resaving {
    BOM(text -> ("\uFEFF" + text).getBytes(UTF_8)),
    UTF16_BIG(text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
    UTF16_LITTLE(text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
    UTF16_UNMARKED(text -> text.getBytes(UTF_16LE)),
    LATIN1(text -> (text + block("-> encoding: ISO-8859-1")).getBytes(ISO_8859_1)),
    CRLF(text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
    CR(text -> text.replace("\n", "\r").getBytes(UTF_8)),
    NO_FINAL_NEWLINE(text -> text.replaceAll("\n+\\z", "").getBytes(UTF_8)),
    TABS(text -> text.replaceAll("(?m)^ {4}", "\t").getBytes(UTF_8)),
    TRIMMED(text -> text.replaceAll("(?m) +$", "").getBytes(UTF_8)),
    INDENTED_BLANKS(text -> text.replace("\n\n", "\n    \n").getBytes(UTF_8)),
    LETTER_CASE(text -> text.replace("Tests for", "tests FOR").getBytes(UTF_8));

    @SuppressWarnings("ImmutableEnumChecker")
    final Function<String, byte[]> save;

    Resaving(Function<String, byte[]> save) {
      this.save = save;
    }
  }

  @Provide
  Arbitrary<List<String>> tests() {
    Arbitrary<String> line = Arbitraries.of("", "a", "é b", " c", "| d", "= e", "x => y");
    Arbitrary<String> classic =
        Combinators.combine(
                section("| ", line, 1),
                section("+ ", line, 0),
                Arbitraries.of("= ", "? ").flatMap(it -> section(it, line, 1)))
            .as((body, input, expected) -> body + input + expected + "\n");
    // Trimmed, a lone empty input is a last line of the body, which is how the Python tool reads
    // it.
    Arbitrary<String> arrowInput = section("<== ", line, 0).filter(it -> !it.equals("    <== \n"));
    Arbitrary<String> freestyle =
        Combinators.combine(
                section("", Arbitraries.of("a", "é b", " c"), 1),
                arrowInput,
                Arbitraries.of("===> ", "?> ").flatMap(it -> section(it, line, 1)))
            .as((body, input, expected) -> body + input + expected + "\n");
    return Arbitraries.oneOf(classic, freestyle).list().ofMinSize(1).ofMaxSize(5);
  }

  private static Arbitrary<String> section(String prefix, Arbitrary<String> line, int least) {
    return line.map(it -> "    " + prefix + it + "\n")
        .list()
        .ofMinSize(least)
        .ofMaxSize(3)
        .map(lines -> String.join("", lines));
  }

  @Property(seed = "3", tries = 3000)
  void resavingLeavesTheTestsUnchanged(
      @ForAll("tests") List<String> tests, @ForAll Resaving resaving) {
    String text = document("cat", String.join("", tests));
    Document clean = Documents.parse(text.getBytes(UTF_8)).document();
    Document resaved = Documents.parse(resaving.save.apply(text)).document();
    assertThat(clean.tests()).hasSameSizeAs(tests);
    assertThat(contents(resaved)).isEqualTo(contents(clean));
    assertThat(resaved.definitions()).isEqualTo(clean.definitions());
  }

  private static List<List<Object>> contents(Document document) {
    return document.tests().stream()
        .map(
            it ->
                Arrays.<Object>asList(
                    it.location(),
                    it.body(),
                    it.input(),
                    it.content().expectation(),
                    it.settings().skipReason()))
        .toList();
  }
}
