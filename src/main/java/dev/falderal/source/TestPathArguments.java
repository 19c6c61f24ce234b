package dev.falderal.source;

import dev.falderal.io.FileFinder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestOrigin;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the arguments that pick external tests from those that name documents. */
final class TestPathArguments {
  private TestPathArguments() {}

  /** Forgets what came of reading such an argument as a document, and lists it as a selection. */
  static DocumentSet separate(List<String> arguments, DocumentSet read) {
    Set<Path> testPaths = testFilesAndFolders(read);
    List<String> named = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>(read.problems());
    List<Document> documents = new ArrayList<>(read.documents());
    for (String argument : arguments) {
      Path path = absolute(argument);
      List<Document> itsOwn =
          documents.stream()
              .filter(it -> !isSpecification(it) && absolute(it.name()).startsWith(path))
              .toList();
      boolean holdsPragmas =
          itsOwn.stream()
              .anyMatch(
                  it ->
                      !it.sourcePragmas().isEmpty()
                          || (!it.functionalities().isEmpty()
                              && !testPaths.contains(absolute(it.name()))));
      if (testPaths.contains(path) && !holdsPragmas) {
        named.add(argument);
        documents.removeAll(itsOwn);
        problems.removeIf(it -> it.location() != null && it.location().isIn(argument));
      } else if (!holdsPragmas
          && Files.isRegularFile(path)
          && !FileFinder.isMarkdown(path)
          && documents.stream()
              .allMatch(it -> it.diagnostics().stream().noneMatch(Diagnostic::isError))) {
        problems.add(
            Diagnostic.error(
                new Location(argument, 0),
                "this file has no pragmas, and is not among the tests that the documents declare"));
      }
    }
    return new DocumentSet(documents, problems, named, read.globs(), read.listings());
  }

  private static boolean isSpecification(Document document) {
    return document.sourcePragmas().isEmpty()
        && !document.tests().isEmpty()
        && document.tests().get(0).origin() instanceof TestOrigin.Example;
  }

  private static Set<Path> testFilesAndFolders(DocumentSet read) {
    Set<Path> paths = new HashSet<>();
    for (Document document : read.documents()) {
      for (Test test : document.tests()) {
        Path path =
            test.location().equals(test.origin().declaration().location())
                ? null
                : absolute(test.location().file());
        while (path != null && paths.add(path)) {
          path = path.getParent();
        }
      }
    }
    return paths;
  }

  private static Path absolute(String file) {
    try {
      return Path.of(file).toAbsolutePath().normalize();
    } catch (InvalidPathException noSuchName) {
      return Path.of("");
    }
  }
}
