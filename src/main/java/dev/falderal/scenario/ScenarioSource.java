package dev.falderal.scenario;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestOrigin.Excerpt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a test of each path from the root of a document's headings to a leaf. */
public final class ScenarioSource {
  private final ScenarioLanguage language;
  private final List<Excerpt> preludes;

  private ScenarioSource(ScenarioLanguage language, List<Excerpt> preludes) {
    this.language = language;
    this.preludes = preludes;
  }

  /** Reads the files of code that comes before every scenario. */
  public static ScenarioSource of(ScenarioLanguage language, List<String> preludeFiles)
      throws InvalidSuiteException {
    List<Excerpt> preludes = new ArrayList<>();
    for (String file : preludeFiles) {
      try {
        String code =
            ByteOrderMark.text(Files.readAllBytes(Path.of(file)))
                .lines()
                .collect(Collectors.joining("\n", "", "\n"));
        preludes.add(new Excerpt(new Location(file, 1), code));
      } catch (IOException | InvalidPathException e) {
        throw new InvalidSuiteException(new Location(file, 0), "cannot read it: " + IoErrors.of(e));
      }
    }
    return new ScenarioSource(language, preludes);
  }

  List<Excerpt> preludes() {
    return preludes;
  }

  HeadingSection tree(Document document) {
    return HeadingSection.of(document, language);
  }

  /** The document with its scenarios among its tests. */
  public Document addTo(Document document) {
    List<Test> scenarios = new ArrayList<>();
    collect(tree(document), List.of(), List.of(), scenarios);
    Map<String, Location> functionalities = new LinkedHashMap<>(document.functionalities());
    scenarios.forEach(test -> functionalities.putIfAbsent(language.name(), test.location()));
    List<Test> tests =
        Stream.concat(document.tests().stream(), scenarios.stream())
            .sorted(Comparator.comparingInt(test -> test.location().line()))
            .toList();
    return new Document(
        document.name(),
        tests,
        document.definitions(),
        functionalities,
        diagnostics(document, scenarios),
        document.prose());
  }

  private void collect(
      HeadingSection section,
      List<String> outerHeadings,
      List<Excerpt> outerCode,
      List<Test> tests) {
    List<String> headings =
        section.level() == 0
            ? outerHeadings
            : Stream.concat(outerHeadings.stream(), Stream.of(section.title())).toList();
    List<Excerpt> code = Stream.concat(outerCode.stream(), section.code().stream()).toList();
    if (section.isLeaf() && !section.isEmpty()) {
      tests.add(test(section, headings, code));
    }
    section.children().forEach(child -> collect(child, headings, code, tests));
  }

  private Test test(HeadingSection leaf, List<String> headings, List<Excerpt> code) {
    List<Excerpt> excerpts = Stream.concat(preludes.stream(), code.stream()).toList();
    Location start = leaf.code().get(0).start();
    TestCaption caption = new TestCaption(headings, "");
    TestOrigin origin =
        new TestOrigin(
            leaf.level() == 0 ? start : new Location(start.file(), leaf.line()),
            start.line(),
            code.get(code.size() - 1).lastLine(),
            String.join(" > ", headings),
            () -> caption,
            excerpts);
    String id = Fingerprint.EMPTY.and(language.name()).and(join(code)).toString();
    return new Test(id, origin, language.name(), join(excerpts), null, Expectation.SUCCESS, null);
  }

  private static String join(List<Excerpt> excerpts) {
    return excerpts.stream().map(Excerpt::code).collect(Collectors.joining());
  }

  /**
   * Code may look like a broken Falderal test. That is no matter within a scenario, and no reason
   * to stop in a document that has no pragmas.
   */
  private static List<Diagnostic> diagnostics(Document document, List<Test> scenarios) {
    BitSet inCode = new BitSet();
    scenarios.stream()
        .flatMap(test -> test.origin().excerpts().stream())
        .filter(it -> it.start().file().equals(document.name()))
        .forEach(it -> inCode.set(it.start().line(), it.lastLine() + 1));
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : document.diagnostics()) {
      boolean isCode = inCode.get(requireNonNull(diagnostic.location()).line());
      if (diagnostic.kind() != Diagnostic.Kind.SYNTAX_ERROR) {
        kept.add(diagnostic);
      } else if (!isCode) {
        kept.add(
            document.functionalities().isEmpty()
                ? Diagnostic.warning(
                    diagnostic.location(),
                    "this block looks like a Falderal test, so it is no scenario code and was not run; fence it as code")
                : diagnostic);
      }
    }
    return kept;
  }
}
