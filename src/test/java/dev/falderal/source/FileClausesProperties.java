package dev.falderal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.TextComparison;
import dev.falderal.compare.TextPattern;
import dev.falderal.compare.TextTemplate;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FileClausesProperties {
  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(
            "\"a\"",
            "\"(\"",
            "\"$1\"",
            "\"",
            "\\",
            "except",
            "where",
            "gives output",
            "gives status",
            "and status",
            "3",
            "skips the test",
            "with output in",
            "that fail",
            "gives arguments",
            "on",
            "or",
            "or else",
            "only where",
            "except if",
            "exists",
            "starts a test",
            "named",
            "starts the output",
            "is a comment",
            "\"\"")
        .list()
        .ofMaxSize(6)
        .map(words -> String.join(" ", words))
        .list()
        .ofMaxSize(3);
  }

  @Property(seed = "17")
  void anyClausesAreParsedWholeOrRefusedWithALine(
      @ForAll("lines") List<String> clauses, @ForAll ClauseForm.Source source) {
    List<String> lines = Stream.concat(Stream.of("\"*\" that succeed"), clauses.stream()).toList();
    PragmaTokens tokens =
        new PragmaTokens(
            new SourcePragma(
                new Location("t.md", 1),
                lines,
                "F",
                TextComparison.DEFAULT_RULES,
                TestSettings.DEFAULT));
    try {
      new ClauseParser(source, tokens, BaseFolder.CURRENT, new ArrayList<>(), new ArrayList<>())
          .parse();
      assertThat(tokens.hasMore()).isFalse();
    } catch (InvalidSuiteException e) {
      assertThat(e).hasMessageMatching("t\\.md:[1-4]: error: .*");
    }
  }

  @Property(seed = "18")
  void aGroupIsLiteralInsideAndOutsideAPattern(@ForAll("groups") String group) {
    TextPattern expected =
        TextPattern.of(
            new TextTemplate("$1{{.|$1}}").expand(List.of("", group), 1, true),
            PatternSyntax.BRACES);
    assertThat(expected.matches(group + group) && expected.matches(group + "z")).isTrue();
  }

  @Provide
  Arbitrary<String> groups() {
    return Arbitraries.strings().withChars("a{}.*\\$1(").ofMinLength(1).ofMaxLength(6);
  }
}
