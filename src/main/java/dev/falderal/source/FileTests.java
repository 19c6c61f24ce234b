package dev.falderal.source;

import dev.falderal.io.FileFinder;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes a test of each file that a glob matches. */
public final class FileTests {
  private FileTests() {}

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    FileClauses clauses = new ClauseParser(tokens, found.globs).parse();
    List<Test> tests = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    Map<String, List<String>> headings = new HashMap<>();
    for (String path : find(clauses, pragma.location())) {
      List<String> folders =
          headings.computeIfAbsent(
              path.substring(0, path.lastIndexOf('/') + 1),
              folder -> Stream.of(folder.split("/", -1)).filter(name -> !name.isEmpty()).toList());
      try {
        tests.add(new TestFile(path, clauses, pragma).toTest(tests.size(), folders));
      } catch (InvalidSuiteException e) {
        e.diagnostics()
            .forEach(
                it ->
                    problems.add(it.withNotes("it belongs to the tests of " + pragma.location())));
      }
    }
    InvalidSuiteException.check(problems);
    found.tests.addAll(tests);
  }

  private static List<String> find(FileClauses clauses, Location pragma)
      throws InvalidSuiteException {
    try {
      List<String> paths = FileFinder.matching(clauses.glob(), clauses.exceptions());
      if (paths.isEmpty()) {
        throw new InvalidSuiteException(
            pragma,
            "no file matches \"%s\"%s; paths start from the current folder"
                .formatted(
                    clauses.glob(),
                    clauses.exceptions().isEmpty() ? "" : " outside its exceptions"));
      }
      return paths;
    } catch (IOException | InvalidPathException e) {
      throw new InvalidSuiteException(pragma, "cannot list these files: " + IoErrors.of(e));
    }
  }
}
