package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The documents that were read, and the problems that belong to none of them. */
public record DocumentSet(List<Document> documents, List<Diagnostic> problems) {
  public static final DocumentSet EMPTY = new DocumentSet(List.of(), List.of());

  public DocumentSet with(Diagnostic problem) {
    return new DocumentSet(
        documents, Stream.concat(problems.stream(), Stream.of(problem)).toList());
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
