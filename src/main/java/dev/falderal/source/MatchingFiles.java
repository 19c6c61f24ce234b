package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.io.GlobSearch;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;

/** Finds the files of a pragma, by its glob and by the files beside them. */
final class MatchingFiles {
  private MatchingFiles() {}

  /** Those that the glob matches outside its exceptions, of which there must be one. */
  static List<String> find(FileClauses clauses, Location pragma, SourceReader found)
      throws InvalidSuiteException {
    try {
      GlobSearch search = GlobSearch.of(clauses.glob(), clauses.exceptions());
      List<String> paths = search.files();
      if (paths.isEmpty() && search.hasFoundFolder()) {
        throw new InvalidSuiteException(
            pragma,
            "\"%s\" matches only folders; to take the files in them, end it with /* or /**"
                .formatted(clauses.glob()));
      } else if (paths.isEmpty()) {
        throw new InvalidSuiteException(
            pragma,
            "no file matches \"%s\"%s; paths start from the current folder"
                .formatted(
                    clauses.glob(),
                    clauses.exceptions().isEmpty() ? "" : " outside its exceptions"));
      }
      found.globs.addAll(clauses.globs(paths.stream().map(FileNames::folder).distinct().toList()));
      return paths;
    } catch (IOException | InvalidPathException e) {
      throw new InvalidSuiteException(pragma, "cannot list these files: " + IoErrors.of(e));
    }
  }

  /** Whether a file meets the {@code only if} and {@code except if} clauses. */
  static boolean meetsFileConditions(String path, FileClauses clauses) {
    return clauses.fileConditions().stream()
        .allMatch(it -> TextFiles.exists(it.name().fileFor(path, "")) == it.mustExist());
  }

  static Diagnostic nothingLeft(Location pragma) {
    return Diagnostic.warning(
        pragma, "this pragma has no tests, because its `only` and `except` clauses leave none");
  }

  /** The errors of one of a pragma's files, each with a note of that pragma. */
  static List<Diagnostic> problems(InvalidSuiteException invalid, Location pragma) {
    return invalid.diagnostics().stream()
        .map(it -> it.withNotes("it belongs to the tests of " + pragma))
        .toList();
  }
}
