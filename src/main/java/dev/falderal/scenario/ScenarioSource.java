package dev.falderal.scenario;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.TextComparison;
import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestSettings;
import dev.falderal.source.TestTitles;
import dev.falderal.text.Lists;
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

/** Makes a test of each path from the root of a document's headings to a leaf. */
public final class ScenarioSource {
  private final ScenarioLanguage language;
  private final List<CodeExcerpt> preludes = new ArrayList<>();
  private final List<Diagnostic> unreadPreludes = new ArrayList<>();

  /** Reads the files of code that comes before every scenario. */
  public ScenarioSource(ScenarioSettings settings) {
    this.language = settings.language();
    for (String file : settings.allPreludes()) {
      try {
        String text = ByteOrderMark.strictText(Files.readAllBytes(Path.of(file)));
        String code = text.lines().collect(Collectors.joining("\n", "", "\n"));
        preludes.add(new CodeExcerpt(new Location(file, 1), code));
      } catch (IOException | InvalidPathException e) {
        unreadPreludes.add(Diagnostic.error(Location.of(file), IoErrors.cannotRead(file, e)));
      }
    }
  }

  List<CodeExcerpt> preludes() {
    return preludes;
  }

  HeadingSection tree(Document document) {
    return HeadingSection.of(document, language);
  }

  /** Returns the documents with their scenarios added. */
  public DocumentSet addTo(DocumentSet earlier) {
    List<Document> documents = earlier.documents().stream().map(this::addTo).toList();
    List<Diagnostic> problems = Lists.concat(unreadPreludes, earlier.problems());
    if (Document.testsOf(documents).size() == earlier.tests().size()) {
      String message = "no tests: the documents have no %s code, fenced or indented";
      problems.add(Diagnostic.error(null, message.formatted(language.name())));
    }
    return earlier.with(documents, problems);
  }

  private Document addTo(Document document) {
    List<Test> scenarios = new ArrayList<>();
    HeadingSection tree = tree(document);
    collect(tree, List.of(), List.of(), new TestTitles(), scenarios);
    Map<String, Location> functionalities = new LinkedHashMap<>(document.functionalities());
    scenarios.forEach(test -> functionalities.putIfAbsent(language.name(), test.location()));
    List<Test> tests = Lists.concat(document.tests(), scenarios);
    tests.sort(Comparator.comparingInt(test -> test.location().line()));
    return new Document(
        document.name(),
        tests,
        document.definitions(),
        document.sourcePragmas(),
        document.normalisers(),
        functionalities,
        Lists.concat(diagnostics(document, tree), SkippedFences.in(document, language)),
        document.prose());
  }

  private void collect(
      HeadingSection section,
      List<String> outerHeadings,
      List<CodeExcerpt> outerCode,
      TestTitles titles,
      List<Test> tests) {
    List<String> headings =
        section.level() == 0
            ? outerHeadings
            : Lists.concat(outerHeadings, List.of(section.title()));
    List<CodeExcerpt> code = Lists.concat(outerCode, section.code());
    if (section.isLeaf() && !section.isEmpty()) {
      tests.add(test(section, headings, code, titles));
    }
    section.children().forEach(child -> collect(child, headings, code, titles, tests));
  }

  private Test test(
      HeadingSection leaf, List<String> headings, List<CodeExcerpt> code, TestTitles titles) {
    List<CodeExcerpt> excerpts = Lists.concat(preludes, code);
    Location start = leaf.code().get(0).start();
    String body = join(excerpts);

    Location location = leaf.level() == 0 ? start : new Location(start.file(), leaf.line());
    TestOrigin origin =
        new TestOrigin(
            TestOrigin.Kind.SCENARIO,
            location,
            new TestOrigin.Declaration(location, 0),
            start.line(),
            code.get(code.size() - 1).lastLine(),
            String.join(" > ", headings),
            titles.add(() -> new TestCaption(headings, "", ""), headings.isEmpty() ? body : ""),
            new LineNumberMapper(excerpts));
    Fingerprint id = Fingerprint.EMPTY.and(language.name()).and(join(code));
    Expectation success = new Expectation.Success(null, null, false, TextComparison.DEFAULT_RULES);
    return Test.of(
        id, origin, language.name(), TestContent.of(body, null, success), TestSettings.DEFAULT);
  }

  private static String join(List<CodeExcerpt> excerpts) {
    return excerpts.stream().map(CodeExcerpt::code).collect(Collectors.joining());
  }

  /** Drops syntax errors inside scenario code. Without pragmas, the others become warnings. */
  private static List<Diagnostic> diagnostics(Document document, HeadingSection tree) {
    BitSet inCode = new BitSet();
    tree.allCode().forEach(it -> inCode.set(it.start().line(), it.lastLine() + 1));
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
