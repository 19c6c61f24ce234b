package dev.falderal.source;

import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.Lists;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells the arguments that name test files from those that name documents. Only a document can say
 * which files are tests, so every argument has been parsed as one by now.
 */
final class TestPathArguments {
  private enum Kind {
    DOCUMENTS,
    TESTS,
    NEITHER
  }

  private final DocumentSet read;
  private final TestFilePaths testPaths;

  /** The documents at or under each path. */
  private final Map<Path, List<Document>> documentsIn = new HashMap<>();

  private final Map<Path, Kind> kinds = new LinkedHashMap<>();
  private final Map<Kind, List<String>> arguments;

  TestPathArguments(DocumentSet read, List<String> all) {
    this.read = read;
    this.testPaths = new TestFilePaths(read.tests());
    for (Document document : read.documents()) {
      // A test's body may look like a pragma, so in a test file only what leads to tests counts.
      if (testPaths.contains(document.name())
          ? !document.sourcePragmas().isEmpty() || read.includes().hasIncludes(document.name())
          : read.isPartOfSuite(document)) {
        FileNames.withFolders(document.name())
            .forEach(
                it -> documentsIn.computeIfAbsent(it, path -> new ArrayList<>()).add(document));
      }
    }
    this.arguments = Lists.group(all, this::classify);
    arguments.forEach(
        (kind, paths) -> paths.forEach(it -> kinds.put(FileNames.normalised(it), kind)));
  }

  private Kind classify(String argument) {
    if (documentsIn.containsKey(FileNames.normalised(argument))) {
      return Kind.DOCUMENTS;
    }
    return testPaths.spellingsOf(argument).isEmpty() ? Kind.NEITHER : Kind.TESTS;
  }

  private List<String> named(Kind kind) {
    return arguments.getOrDefault(kind, List.of());
  }

  /** The documents, without the files that only the arguments for tests reach. */
  DocumentSet separate() {
    List<Diagnostic> problems = new ArrayList<>();
    for (Diagnostic problem : read.problems()) {
      if (problem.location() == null || !isAmongTests(problem.location().file())) {
        problems.add(problem);
      } else if (problem.isError()) {
        problems.addAll(warningsAbout(problem.location().file(), List.of(problem)));
      }
    }
    List<Document> documents = new ArrayList<>();
    for (Document document : read.documents()) {
      boolean isSpecification =
          document.tests().stream().anyMatch(it -> it.origin().kind() == TestOrigin.Kind.EXAMPLE);
      if (isSpecification || !isAmongTests(document.name())) {
        documents.add(document);
      } else {
        problems.addAll(warningsAbout(document.name(), document.diagnostics()));
      }
    }
    // After an error, an unknown file may belong to a pragma whose tests could not be read.
    for (String file :
        DocumentSet.of(documents, problems).hasErrors() ? List.<String>of() : named(Kind.NEITHER)) {
      if (new File(file).isFile() && !FileFinder.isMarkdown(Path.of(file))) {
        problems.add(
            Diagnostic.error(
                Location.of(file),
                "this file has no pragmas, and is not among the tests that the documents declare"));
      }
    }
    List<String> selected =
        Lists.concat(named(Kind.TESTS), Lists.filter(named(Kind.DOCUMENTS), this::addsItsTests));
    List<String> paths =
        selected.stream().flatMap(it -> testPaths.spellingsOf(it).stream()).toList();
    return read.with(documents, problems).withTestPaths(paths);
  }

  /** The nearest argument decides, so a file that is named itself is not hidden by its folder. */
  private boolean isAmongTests(String file) {
    List<Path> named = Lists.filter(FileNames.withFolders(file), kinds::containsKey);
    return !named.isEmpty() && kinds.get(named.get(0)) == Kind.TESTS;
  }

  /**
   * A folder of both tests and documents may be named only for its documents, so it never narrows
   * the round by itself. In {@code falderal tests tests/a.sh} it stands for the document that
   * declares a.sh.
   */
  private boolean addsItsTests(String folder) {
    return !named(Kind.TESTS).isEmpty()
        && new File(folder).isDirectory()
        && (named(Kind.TESTS).stream().noneMatch(it -> FileNames.isIn(it, folder))
            || documentsIn.getOrDefault(FileNames.normalised(folder), List.of()).stream()
                .allMatch(it -> it.sourcePragmas().isEmpty()));
  }

  /** A Markdown file in a folder of tests may be a broken document, or only a note. */
  private List<Diagnostic> warningsAbout(String file, List<Diagnostic> found) {
    return found.isEmpty() || testPaths.isReadByATest(file)
        ? List.of()
        : Lists.map(found, Diagnostic::asWarning);
  }
}
