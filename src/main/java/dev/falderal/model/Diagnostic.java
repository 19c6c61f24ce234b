package dev.falderal.model;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An error, warning or note for the user. Its notes follow it: the offending line, the fix. */
public record Diagnostic(
    Kind kind, @Nullable Location location, String message, List<String> notes) {

  /** Syntax and lint errors are printed in the Python tool's words, which scripts match. */
  public enum Kind {
    NOTE,
    WARNING,
    ERROR,
    SYNTAX_ERROR,
    LINT_ERROR
  }

  public static Diagnostic note(@Nullable Location location, String message) {
    return new Diagnostic(Kind.NOTE, location, message, List.of());
  }

  public static Diagnostic warning(@Nullable Location location, String message) {
    return new Diagnostic(Kind.WARNING, location, message, List.of());
  }

  public static Diagnostic error(@Nullable Location location, String message) {
    return new Diagnostic(Kind.ERROR, location, message, List.of());
  }

  /** This diagnostic, with each line of a text as a note. */
  public Diagnostic withNotes(String text) {
    return new Diagnostic(kind, location, message, text.isEmpty() ? List.of() : Texts.lines(text));
  }

  public Diagnostic moved(UnaryOperator<Location> move) {
    return location == null ? this : new Diagnostic(kind, move.apply(location), message, notes);
  }

  public Diagnostic asWarning() {
    return new Diagnostic(Kind.WARNING, location, message, notes);
  }

  public boolean isError() {
    return kind != Kind.NOTE && kind != Kind.WARNING;
  }

  @Override
  public String toString() {
    String severity = isError() ? "error" : kind == Kind.NOTE ? "note" : "warning";
    return (location == null ? "falderal" : location) + ": " + severity + ": " + message;
  }
}
