package dev.falderal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The tests and definitions of one file. Its prose is its Markdown without the tests and pragmas,
 * with line numbers kept. Each functionality is mapped to where it is first named.
 */
public record Document(
    String name,
    List<Test> tests,
    List<Definition> definitions,
    Map<String, Location> functionalities,
    List<Diagnostic> diagnostics,
    Supplier<String> prose,
    ExpectationWriter writer) {

  /** Replaces a block in the prose. It is a thematic break, so it ends a paragraph or list. */
  public static final String GAP = "_ _ _ _ _ _ _";

  public Document withDiagnostics(List<Diagnostic> others) {
    return new Document(name, tests, definitions, functionalities, others, prose, writer);
  }
}
