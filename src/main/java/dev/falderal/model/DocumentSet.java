package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The documents that were read, and the problems that belong to none of them.
 *
 * @param testPaths the arguments that name test files, or their folders
 * @param globs the files that {@code Tests are} pragmas read, whether they exist yet or not
 * @param listings the commands that list tests
 */
public record DocumentSet(
    List<Document> documents,
    List<Diagnostic> problems,
    List<String> testPaths,
    List<String> globs,
    List<HelperCommand> listings) {

  public static DocumentSet of(List<Document> documents, List<Diagnostic> problems) {
    return new DocumentSet(documents, problems, List.of(), List.of(), List.of());
  }

  /** Whether any document has an error, and so may lack some of its tests. */
  public boolean hasErrors() {
    return documents.stream()
        .flatMap(it -> it.diagnostics().stream())
        .anyMatch(Diagnostic::isError);
  }

  /** Returns every warning, or throws if there is an error. */
  public List<Diagnostic> check() throws InvalidSuiteException {
    List<Diagnostic> all = new ArrayList<>(problems);
    for (Document document : documents) {
      all.addAll(document.diagnostics());
    }
    InvalidSuiteException.check(all);
    return all;
  }
}
