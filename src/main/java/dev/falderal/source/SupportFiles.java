package dev.falderal.source;

import dev.falderal.glob.GlobSearch;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the matches of a glob that hold the input or expectation of another match. */
final class SupportFiles {
  /** Stands for any implementation's name. No path can hold it. */
  private static final String ANY = "\0";

  private final Set<String> named = new HashSet<>();

  /** For file names with {@code %(implementation)}: the text before it, and the texts after. */
  private final Map<String, Set<String>> aroundImplementation = new HashMap<>();

  SupportFiles(List<String> paths, FileClauses clauses, List<String> implementations) {
    List<String> withAny = Lists.concat(implementations, List.of(ANY));
    add(paths.subList(0, 1), clauses, implementations);
    List<String> tests = paths;
    if (!clauses.exceptions().isEmpty() && named.stream().anyMatch(clauses.glob()::matches)) {
      try {
        // The expectation of a test that `except` leaves out is no test either.
        tests = GlobSearch.of(clauses.glob(), List.of()).files();
      } catch (IOException ignored) {
        // The exception is there to keep us out of that folder.
      }
    }
    add(tests, clauses, withAny);
  }

  private void add(List<String> tests, FileClauses clauses, List<String> implementations) {
    for (String test : tests) {
      for (FileChoice choice : clauses.files().values()) {
        for (String file : choice.files(test, implementations)) {
          int any = file.indexOf(ANY);
          if (any >= 0) {
            aroundImplementation
                .computeIfAbsent(file.substring(0, any), it -> new HashSet<>())
                .add(file.substring(any + 1));
          } else if (!asTheGlobSpellsIt(file, test).equals(test)) {
            named.add(asTheGlobSpellsIt(file, test));
          }
        }
      }
    }
  }

  /** A name such as {@code %(dir)/../want} is spelt as the glob would spell it. */
  private static String asTheGlobSpellsIt(String file, String test) {
    return file.contains("./") && !test.contains("./")
        ? Path.of(file).normalize().toString()
        : file;
  }

  boolean contains(String path) {
    return named.contains(path);
  }

  /** Whether the file could belong to an implementation that only another job defines. */
  boolean mayContain(String path) {
    for (int start = 0; !aroundImplementation.isEmpty() && start < path.length(); start++) {
      Set<String> endings = aroundImplementation.get(path.substring(0, start));
      for (int end = start + 1;
          endings != null && end <= path.length() && path.charAt(end - 1) != '/';
          end++) {
        if (endings.contains(path.substring(end))) {
          return true;
        }
      }
    }
    return false;
  }
}
