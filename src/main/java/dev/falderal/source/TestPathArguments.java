package dev.falderal.source;

import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import dev.falderal.model.TestOrigin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells the arguments that name test files from those that name documents. */
final class TestPathArguments {
  private final DocumentSet read;

  private final TestFilePaths testPaths;

  /** The files that are meant as documents, and every folder above one. */
  private final Set<Path> documentPaths = new HashSet<>();

  /** The documents that have a {@code Tests are} pragma, and every folder above one. */
  private final Set<Path> declaringPaths = new HashSet<>();

  TestPathArguments(DocumentSet read) {
    this.read = read;
    this.testPaths = new TestFilePaths(read);
    for (Document document : read.documents()) {
      if (isMeantAsDocument(document)) {
        List<Path> paths = FileNames.withFolders(document.name());
        documentPaths.addAll(paths);
        declaringPaths.addAll(document.sourcePragmas().isEmpty() ? List.of() : paths);
      }
    }
  }

  /**
   * Every argument has been read as a document. For a test file or folder, that reading is undone.
   */
  DocumentSet separate(List<String> arguments) {
    List<String> named = new ArrayList<>();
    Set<Path> namedPaths = new HashSet<>();
    Set<Path> namedAsDocuments = new HashSet<>();
    List<Path> foldersWithDocuments = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String argument : arguments) {
      Path path = FileNames.normalised(argument);
      if (documentPaths.contains(path)) {
        if (Files.isDirectory(path)) {
          foldersWithDocuments.add(path);
        }
        continue;
      }
      List<String> spellings = testPaths.spellingsOf(path);
      if (!spellings.isEmpty()) {
        named.addAll(spellings);
        namedPaths.add(path);
      } else if (Files.isRegularFile(path) && !FileFinder.isMarkdown(path)) {
        unknown.add(argument);
      } else {
        namedAsDocuments.add(path);
      }
    }
    // A folder of both tests and documents may be named only for its documents. So it never narrows
    // the round by itself, but its tests are not left out when other arguments do.
    for (Path folder : foldersWithDocuments) {
      if (!namedPaths.isEmpty() && !isSuiteOf(folder, namedPaths)) {
        named.addAll(testPaths.spellingsOf(folder));
      }
    }

    Predicate<Location> isAmongTests =
        place ->
            isInAny(place, namedPaths)
                && !namedAsDocuments.contains(FileNames.normalised(place.file()));
    DocumentSet kept = without(isAmongTests);
    List<Diagnostic> problems = new ArrayList<>(kept.problems());

    // After an error, an unknown file may belong to a pragma whose tests could not be read.
    if (!kept.hasErrors()) {
      for (String file : unknown) {
        problems.add(
            Diagnostic.error(
                new Location(file, 0),
                "this file has no pragmas, and is not among the tests that the documents declare"));
      }
    }
    return new DocumentSet(kept.documents(), problems, named, read.globs(), read.listings());
  }

  /**
   * Drops the files that were read as documents only because tests, or their folder, were named.
   */
  private DocumentSet without(Predicate<Location> isAmongTests) {
    List<Diagnostic> problems = new ArrayList<>();
    for (Diagnostic problem : read.problems()) {
      Location place = problem.location();
      if (place == null || !isAmongTests.test(place)) {
        problems.add(problem);
      } else if (problem.isError()) {
        problems.addAll(warningsAbout(place.file(), List.of(problem)));
      }
    }
    List<Document> documents = new ArrayList<>();
    for (Document document : read.documents()) {
      if (isSpecification(document) || !isAmongTests.test(new Location(document.name(), 0))) {
        documents.add(document);
      } else {
        problems.addAll(warningsAbout(document.name(), document.diagnostics()));
      }
    }
    return DocumentSet.of(documents, problems);
  }

  /**
   * In {@code falderal tests tests/a.sh}, the folder stands for the document that declares a.sh.
   */
  private boolean isSuiteOf(Path folder, Set<Path> namedPaths) {
    return declaringPaths.contains(folder)
        && namedPaths.stream().anyMatch(it -> it.startsWith(folder));
  }

  /** A Markdown file in a folder of tests may be a broken document, or only a note. */
  private List<Diagnostic> warningsAbout(String file, List<Diagnostic> found) {
    return found.isEmpty() || testPaths.isReadByATest(FileNames.normalised(file))
        ? List.of()
        : found.stream().map(Diagnostic::asWarning).toList();
  }

  private static boolean isInAny(Location place, Set<Path> filesAndFolders) {
    return !filesAndFolders.isEmpty()
        && FileNames.withFolders(place.file()).stream().anyMatch(filesAndFolders::contains);
  }

  /** A test's body may look like a pragma, so in a test file only {@code Tests are} counts. */
  private boolean isMeantAsDocument(Document document) {
    return testPaths.contains(FileNames.normalised(document.name()))
        ? !document.sourcePragmas().isEmpty()
        : !document.functionalities().isEmpty();
  }

  private static boolean isSpecification(Document document) {
    return !document.tests().isEmpty()
        && document.tests().get(0).origin().kind() == TestOrigin.Kind.EXAMPLE;
  }
}
