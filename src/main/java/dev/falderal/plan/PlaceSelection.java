package dev.falderal.plan;

import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.IncludeGraph;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks tests by the files, folders and lines on the command line. Thousands of those may be named,
 * so each test looks up its own file and the folders above it.
 */
final class PlaceSelection {
  /** The {@code FILE:LINE} arguments, by the absolute path of their file or folder. */
  private final Map<Path, List<Location>> lines = new HashMap<>();

  /** The arguments that name test files, or folders of them. */
  private final Set<Path> testPaths = new HashSet<>();

  private final Set<String> documentsWithTestsAre = new HashSet<>();

  /** The documents of which every test runs. */
  private final Set<String> wholeDocuments;

  private final boolean isInProject;

  PlaceSelection(TestSelection selection, DocumentSet documents) {
    isInProject = selection.isInProject();
    List<Location> namedLines = selection.lines();
    Set<Path> known = new HashSet<>();
    for (Test test : namedLines.isEmpty() ? List.<Test>of() : documents.tests()) {
      known.addAll(FileNames.withFolders(test.location().file()));
    }
    for (Document document : namedLines.isEmpty() ? List.<Document>of() : documents.documents()) {
      known.addAll(FileNames.withFolders(document.name()));
    }
    for (Location line : namedLines) {
      for (Path path : spellings(line.file(), known)) {
        lines.computeIfAbsent(path, file -> new ArrayList<>()).add(line);
      }
    }
    for (String path : documents.testPaths()) {
      testPaths.add(FileNames.normalised(path));
    }
    for (Document document : documents.documents()) {
      if (!document.sourcePragmas().isEmpty()) {
        documentsWithTestsAre.add(document.name());
      }
    }
    IncludeGraph includes = documents.includes();
    wholeDocuments =
        lines.isEmpty() && testPaths.isEmpty()
            ? Set.of()
            : includes.reachableFrom(includes.named(), this::isNotNarrowed);
  }

  private boolean isNotNarrowed(String document) {
    boolean testFilesAreNamed = !testPaths.isEmpty() && documentsWithTestsAre.contains(document);
    return !testFilesAreNamed && linesNamedIn(Location.of(document)).isEmpty();
  }

  /** The tests may know a file by another path, through a link. */
  private static List<Path> spellings(String file, Set<Path> known) {
    Path path = FileNames.normalised(file);
    return known.contains(path)
        ? List.of(path)
        : known.stream().filter(it -> FileNames.isSameFile(it, file)).toList();
  }

  boolean picks(Test test) {
    if (lines.isEmpty() && testPaths.isEmpty()) {
      return true;
    } else if (!linesCovering(test).isEmpty()) {
      return true;
    } else if (isInProject) {
      return isInTestPath(test.location()) || isInTestPath(test.declaredAt());
    } else if (!linesNamedIn(test.location()).isEmpty()) {
      return false; // Other lines of the test's file are named.
    } else if (isInTestPath(test.location())) {
      return true;
    }
    // Nothing names this test, so it runs only if its document runs whole.
    return wholeDocuments.contains(test.declaredAt().file());
  }

  /** Whether an argument stands for this test alone. */
  boolean names(Test test) {
    Location own = test.origin().argument();
    return (own.line() == 0 && testPaths.contains(FileNames.normalised(own.file())))
        || linesNamedIn(test.location()).stream().anyMatch(it -> test.origin().contains(it.line()));
  }

  private boolean isInTestPath(Location place) {
    return !Collections.disjoint(testPaths, FileNames.withFolders(place.file()));
  }

  /** The named lines that are the test's own, or the first of the pragma that declares it. */
  List<Location> linesCovering(Test test) {
    Location declaration = test.declaredAt();
    List<Location> covering = new ArrayList<>();
    for (Location line : linesNamedIn(test.location())) {
      if (test.origin().contains(line.line())) {
        covering.add(line);
      }
    }
    for (Location line : linesNamedIn(declaration)) {
      if (line.line() == declaration.line()) {
        covering.add(line);
      }
    }
    return covering;
  }

  private List<Location> linesNamedIn(Location place) {
    List<Location> named = new ArrayList<>();
    if (!lines.isEmpty()) {
      for (Path path : FileNames.withFolders(place.file())) {
        named.addAll(lines.getOrDefault(path, List.of()));
      }
    }
    return named;
  }
}
