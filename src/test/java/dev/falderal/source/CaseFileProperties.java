package dev.falderal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestSettings;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CaseFileProperties {
  private static final List<String> CLAUSES =
      List.of(
          "\"*\" where \"^#### (.*)\" starts a test named \"$1\" where \"^## output$\" starts the output",
          "where \"^## end$\" starts a comment where \"^#\" is a comment");

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of("a", " b ", "", "é😀", "x\ry", "{{", "## end", "#### N", "# c", "\udcff")
        .list()
        .ofMaxSize(3)
        .map(it -> String.join("\n", it))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> layouts() {
    return Arbitraries.of("\n", "\r\n", "\uFEFF\n", "\uFEFF\r\n");
  }

  /** The layout is a byte-order mark, if any, and a line ending. */
  private static byte[] file(List<String> outputs, String layout) {
    StringBuilder text = new StringBuilder("header\n");
    for (int i = 0; i < outputs.size(); i++) {
      text.append(
          "#### case " + i + "\nbody\n\n## output\n\n" + outputs.get(i) + "\n\n## end\nprose\n");
    }
    return Utf8.encode(
        layout.replaceAll("[\r\n]", "")
            + text.toString().replace("\n", layout.replace("\uFEFF", "")));
  }

  private static CaseFile read(byte[] bytes) throws InvalidSuiteException {
    var pragma =
        new SourcePragma(
            new Location("t.md", 1),
            CLAUSES,
            "F",
            TextComparison.DEFAULT_RULES,
            TestSettings.DEFAULT);
    FileClauses clauses =
        new ClauseParser(
                ClauseForm.Source.CASES,
                new PragmaTokens(pragma),
                BaseFolder.CURRENT,
                new ArrayList<>(),
                new ArrayList<>())
            .parse();
    CaseFile file = new CaseFile("a.t", "a.t", bytes);
    file.read(
        new CaseFile.Reading(pragma, clauses, List.of(), 0),
        new HiddenClauses(clauses),
        new ArrayList<>());
    return file;
  }

  private static boolean canBeAPart(String text) {
    return !Pattern.compile("(^|\n)#").matcher(text).find();
  }

  @Property(seed = "21", tries = 200)
  void everyCaseIsReadWholeInAnyLayout(
      @ForAll("texts") List<String> texts, @ForAll("layouts") String layout)
      throws InvalidSuiteException {
    List<String> outputs = texts.stream().map(it -> it.replace("#", "+")).toList();
    assertThat(read(file(outputs, layout)).tests)
        .allMatch(it -> it.body().equals("body\n\n"))
        .map(it -> it.content().expectation().output())
        .containsExactlyElementsOf(outputs.stream().map(it -> "\n" + it + "\n\n").toList());
  }

  @Property(seed = "22", tries = 200)
  void aRewriteChangesExactlyThePartsThatWouldReadBack(
      @ForAll("texts") List<String> texts, @ForAll("layouts") String layout)
      throws InvalidSuiteException {
    List<String> outputs = texts.stream().map(it -> Texts.normalise("first\n" + it)).toList();
    CaseFile original = read(file(Collections.nCopies(outputs.size(), "old\ntext"), layout));
    List<ExpectationChange> changes = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      Expectation old = original.tests.get(i).content().expectation();
      changes.add(
          new ExpectationChange(
              original.tests.get(i),
              Map.of("x", old),
              Map.of("x", old.with(outputs.get(i), null, old.rules())),
              List.of()));
    }
    assertThat(new CaseRewriter(original, changes).apply().lines.bytes)
        .isEqualTo(
            file(outputs.stream().map(it -> canBeAPart(it) ? it : "old\ntext").toList(), layout));
  }
}
