package dev.falderal.source;

import dev.falderal.io.FileFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the files that a glob matches, but that hold the input or expectation of another such file.
 */
final class SupportFiles {
  private SupportFiles() {}

  static Set<String> among(List<String> paths, FileClauses clauses, List<String> implementations) {
    Set<String> named = namedFor(paths, clauses, implementations);
    // The expectation of a test that `except` leaves out is no test either.
    boolean namesFitTheGlob =
        namedFor(paths.subList(0, 1), clauses, implementations).stream()
            .anyMatch(clauses.glob()::matches);
    if (namesFitTheGlob && !clauses.exceptions().isEmpty()) {
      try {
        named = namedFor(FileFinder.matching(clauses.glob(), List.of()), clauses, implementations);
      } catch (IOException ignored) {
        // The exception is there to keep us out of that folder.
      }
    }
    return paths.stream().filter(named::contains).collect(Collectors.toSet());
  }

  private static Set<String> namedFor(
      List<String> tests, FileClauses clauses, List<String> implementations) {
    Set<String> named = new HashSet<>();
    for (String test : tests) {
      for (FileChoice choice : clauses.files().values()) {
        for (String file : choice.files(test, implementations)) {
          String spelt =
              file.contains("./") && !test.contains("./")
                  ? Path.of(file).normalize().toString()
                  : file;
          if (!spelt.equals(test)) {
            named.add(spelt);
          }
        }
      }
    }
    return named;
  }
}
