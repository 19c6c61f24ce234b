package dev.falderal.source;

import dev.falderal.glob.GlobSearch;
import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that the glob of a {@code Tests are} pragma matches, with that pragma's clauses. */
record MatchingFiles(SourcePragma pragma, FileClauses clauses, List<String> paths) {
  /** Makes the tests of one file. */
  interface FileAction {
    void apply(String path) throws InvalidSuiteException;
  }

  /** Parses the glob and the clauses, and searches for the files. */
  static MatchingFiles read(
      ClauseForm.Source source, SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    FileClauses clauses =
        new ClauseParser(source, tokens, found.folderOf(pragma), found.globs, found.diagnostics)
            .parse();
    if (clauses.asksForStatus() && pragma.rules().has(Flag.IGNORE_STATUS)) {
      found.diagnostics.add(SourceWarnings.statusIsIgnored(pragma));
    }
    return new MatchingFiles(pragma, clauses, find(clauses, pragma.location(), found));
  }

  /** The files that the glob matches outside its exceptions, of which there must be one. */
  private static List<String> find(FileClauses clauses, Location pragma, SourceReader found)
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
        String outside = clauses.exceptions().isEmpty() ? "" : " outside its exceptions";
        throw new InvalidSuiteException(
            pragma,
            "no file matches \"%s\"%s; paths start from the project's folder, or else from the current folder"
                .formatted(clauses.glob(), outside));
      }
      found.globs.addAll(clauses.globs(paths.stream().map(FileNames::folder).distinct().toList()));
      return paths;
    } catch (IOException | InvalidPathException e) {
      throw new InvalidSuiteException(pragma, "cannot list these files: " + IoErrors.of(e));
    }
  }

  /**
   * Visits each file that meets the {@code only if} and {@code except if} clauses. The errors of
   * all the files are thrown together.
   */
  void forEach(FileAction action) throws InvalidSuiteException {
    List<Diagnostic> problems = new ArrayList<>();
    for (String path : paths) {
      try {
        if (meetsFileConditions(path)) {
          action.apply(path);
        }
      } catch (InvalidSuiteException e) {
        String note = "it belongs to the tests of " + pragma.location();
        e.diagnostics().forEach(it -> problems.add(it.withNotes(note)));
      }
    }
    InvalidSuiteException.check(problems);
  }

  private boolean meetsFileConditions(String path) throws InvalidSuiteException {
    for (FileClauses.FileCondition condition : clauses.fileConditions()) {
      String file = condition.name().fileFor(path, "");
      boolean exists = !UserFiles.isAbsent(file);
      if (exists && !Files.exists(Path.of(file), LinkOption.NOFOLLOW_LINKS)) {
        throw new InvalidSuiteException(
            Location.of(file), "cannot tell whether it exists, as its folder cannot be read");
      } else if (exists != condition.mustExist()) {
        return false;
      }
    }
    return true;
  }
}
