package dev.falderal.cli;

import dev.falderal.compare.Regex;
import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.plan.TestSelection;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The arguments that read some documents, and select only some of their tests. */
final class RerunSelection {
  private static final int MAX_FILTER = 1000;

  private final List<Document> documents;

  /** Every test that these documents declare. */
  private final List<Test> declared;

  /**
   * Looks for the documents' tests in {@code allRead}, because an example is kept in its
   * specification, not in the document that declares it.
   */
  RerunSelection(List<Document> documents, List<Document> allRead) {
    this.documents = documents;
    Set<String> names = documents.stream().map(Document::name).collect(Collectors.toSet());
    this.declared =
        allRead.stream()
            .flatMap(it -> it.tests().stream())
            .filter(it -> names.contains(declaringFile(it)))
            .toList();
  }

  Set<String> functionalitiesOf(Predicate<Test> isSelected) {
    return declared.stream()
        .filter(isSelected)
        .map(Test::functionality)
        .collect(Collectors.toSet());
  }

  List<String> ofTest(Test test) {
    Set<String> paths = new LinkedHashSet<>();
    documents.forEach(it -> paths.add(FileNames.asOperand(argumentFor(it, test))));
    paths.add(FileNames.asOperand(test.origin().argument().toString()));
    boolean sharesItsLine =
        declared.stream()
            .anyMatch(
                it ->
                    it.location().equals(test.location())
                        && !it.description().equals(test.description()));
    return Lists.concat(
        paths,
        sharesItsLine
            ? List.of("--filter", "^" + Regex.quote(test.description()) + "$")
            : List.of());
  }

  /**
   * The first of several forms that selects exactly the section's tests, or nothing if none does.
   */
  List<String> ofSection(List<String> headings, Predicate<Test> isInSection) {
    List<Test> section = declared.stream().filter(isInSection).toList();
    Set<String> declaring =
        section.stream().map(RerunSelection::declaringFile).collect(Collectors.toSet());
    Predicate<Test> isDeclared = test -> declaring.contains(declaringFile(test));
    List<String> wholeDocuments =
        arguments(it -> declaring.contains(it.name()) ? it.name() : withoutItsTests(it, false));
    if (selectsExactly(isDeclared, isInSection)) {
      return wholeDocuments;
    }

    String path = commonPath(section);
    if (path != null
        && selectsExactly(test -> FileNames.isIn(test.location().file(), path), isInSection)) {
      return Lists.concat(
          arguments(it -> withoutItsTests(it, true)), List.of(FileNames.asOperand(path)));
    }

    for (String filter : filters(headings)) {
      Regex regex = Regex.compile(filter);
      if (selectsExactly(isDeclared.and(test -> TestSelection.matches(regex, test)), isInSection)) {
        return Lists.concat(wholeDocuments, List.of("--filter", filter));
      }
    }
    return List.of();
  }

  private List<String> arguments(Function<Document, String> argument) {
    return documents.stream().map(argument).map(FileNames::asOperand).distinct().toList();
  }

  private boolean selectsExactly(Predicate<Test> isSelected, Predicate<Test> isInSection) {
    return declared.stream().allMatch(test -> isSelected.test(test) == isInSection.test(test));
  }

  /**
   * The file or folder that holds the tests, unless an argument of that name would read a document.
   */
  private @Nullable String commonPath(List<Test> tests) {
    String path =
        tests.stream()
            .map(it -> List.of(it.location().file().split("/", -1)))
            .reduce(Lists::commonStart)
            .map(names -> String.join("/", names))
            .orElse("");
    boolean holdsDocument = documents.stream().anyMatch(it -> FileNames.isIn(it.name(), path));
    return path.isEmpty() || holdsDocument || mayHoldUnreadDocument(path) ? null : path;
  }

  /** Naming a folder reads its Markdown files, which this round may not have read. */
  private boolean mayHoldUnreadDocument(String path) {
    Set<Path> testFiles =
        declared.stream()
            .map(it -> FileNames.normalised(it.location().file()))
            .collect(Collectors.toSet());
    try {
      return !FileFinder.filesUnder(Path.of(path), FileFinder::isMarkdown).stream()
          .map(FileNames::normalised)
          .allMatch(testFiles::contains);
    } catch (IOException | InvalidPathException unreadable) {
      return true;
    }
  }

  /** The innermost heading alone, and then all of them, with and without the subsections. */
  private static List<String> filters(List<String> headings) {
    String all = "^" + Regex.quote(String.join(" > ", headings));
    return headings.isEmpty() || all.length() > MAX_FILTER
        ? List.of()
        : List.of(
            "^" + Regex.quote(headings.get(headings.size() - 1)) + "$", all + "$", all + "( > |$)");
  }

  /** The argument that reads a document, and runs none of its other tests. */
  private static String argumentFor(Document document, Test test) {
    Location own = test.origin().argument();
    if (own.file().equals(document.name())) {
      return own.toString();
    }
    boolean namesTestFile = !own.file().equals(declaringFile(test));
    return withoutItsTests(document, namesTestFile);
  }

  private static String withoutItsTests(Document document, boolean namesTestFile) {
    // Naming a test file is enough to leave out the tests of a document with a `Tests are` pragma.
    boolean wouldRunTests =
        document.sourcePragmas().isEmpty() ? !document.tests().isEmpty() : !namesTestFile;
    return wouldRunTests ? document.name() + ":0" : document.name();
  }

  private static String declaringFile(Test test) {
    return test.declaredAt().file();
  }
}
