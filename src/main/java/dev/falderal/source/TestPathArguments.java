package dev.falderal.source;

import dev.falderal.io.FileFinder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestOrigin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the arguments that name test files from those that name documents. */
final class TestPathArguments {
  private TestPathArguments() {}

  /**
   * Every argument has been read as a document. For a test file or folder, that reading is undone.
   */
  static DocumentSet separate(List<String> arguments, DocumentSet read) {
    Set<Path> testPaths = testFilesAndFolders(read);
    List<String> named = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>(read.problems());
    List<Document> documents = new ArrayList<>(read.documents());
    for (String argument : arguments) {
      Path path = Location.absolute(argument);
      List<Document> itsOwn =
          documents.stream()
              .filter(it -> !isSpecification(it) && Location.absolute(it.name()).startsWith(path))
              .toList();
      if (itsOwn.stream().anyMatch(it -> isMeantAsDocument(it, testPaths))) {
        continue;
      }
      if (testPaths.contains(path)) {
        named.add(argument);
        documents.removeAll(itsOwn);
        problems.removeIf(it -> it.location() != null && it.location().isIn(argument));
      } else if (Files.isRegularFile(path)
          && !FileFinder.isMarkdown(path)
          && !DocumentSet.of(documents, problems).hasErrors()) {
        // After an error, the file may belong to a pragma whose tests could not be read.
        problems.add(
            Diagnostic.error(
                new Location(argument, 0),
                "this file has no pragmas, and is not among the tests that the documents declare"));
      }
    }
    return new DocumentSet(documents, problems, named, read.globs(), read.listings());
  }

  /** A test's body may look like a pragma, so in a test file only {@code Tests are} counts. */
  private static boolean isMeantAsDocument(Document document, Set<Path> testPaths) {
    return testPaths.contains(Location.absolute(document.name()))
        ? !document.sourcePragmas().isEmpty()
        : !document.functionalities().isEmpty();
  }

  private static boolean isSpecification(Document document) {
    return !document.tests().isEmpty()
        && document.tests().get(0).origin() instanceof TestOrigin.Example;
  }

  private static Set<Path> testFilesAndFolders(DocumentSet read) {
    Set<Path> paths = new HashSet<>();
    for (Document document : read.documents()) {
      for (Test test : document.tests()) {
        boolean hasOwnFile = !test.location().equals(test.origin().declaration().location());
        Path path = hasOwnFile ? Location.absolute(test.location().file()) : null;
        while (path != null && paths.add(path)) {
          path = path.getParent();
        }
      }
    }
    return paths;
  }
}
