package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input cannot be used, for the reasons that the errors among the diagnostics give. */
public final class InvalidSuiteException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public InvalidSuiteException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::toString)
            .collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public InvalidSuiteException(@Nullable Location location, String message) {
    this(List.of(Diagnostic.error(location, message)));
  }

  /** Throws if there is an error among the diagnostics. */
  public static void check(List<Diagnostic> diagnostics) throws InvalidSuiteException {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        throw new InvalidSuiteException(diagnostics);
      }
    }
  }

  /** Checks the documents' diagnostics together with some others, and returns them all. */
  public static List<Diagnostic> check(List<Document> documents, List<Diagnostic> others)
      throws InvalidSuiteException {
    List<Diagnostic> all = new ArrayList<>(others);
    for (Document document : documents) {
      all.addAll(document.diagnostics());
    }
    check(all);
    return all;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
