package dev.falderal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What one file says.
 *
 * @param functionalities every functionality that it names, and where it first does
 * @param prose its Markdown with the tests and pragmas taken out, every other line in its place
 */
public record Document(
    String name,
    List<Test> tests,
    List<Definition> definitions,
    Map<String, Location> functionalities,
    List<Diagnostic> diagnostics,
    Supplier<String> prose) {

  /** Stands in the prose where a block was: a thematic break, so it ends a paragraph or list. */
  public static final String GAP = "_ _ _ _ _ _ _";
}
