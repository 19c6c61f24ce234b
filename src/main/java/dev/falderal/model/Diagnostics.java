package dev.falderal.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes errors, warnings and notes for the user as they arise. */
public interface Diagnostics extends Consumer<Diagnostic> {
  default void note(@Nullable Location location, String message) {
    accept(Diagnostic.note(location, message));
  }

  default void warn(@Nullable Location location, String message) {
    accept(Diagnostic.warning(location, message));
  }

  default void error(@Nullable Location location, String message) {
    accept(Diagnostic.error(location, message));
  }
}
