package dev.falderal.model;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The suite cannot be run. The diagnostics say why. */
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

  /** The errors, a line for each. */
  public List<String> problems() {
    return Texts.lines(String.valueOf(getMessage()));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
