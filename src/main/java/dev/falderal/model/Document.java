package dev.falderal.model;

import java.util.ArrayList;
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
    List<SourcePragma> sourcePragmas,
    List<HelperCommand> normalisers,
    Map<String, Location> functionalities,
    List<Diagnostic> diagnostics,
    Supplier<String> prose) {

  /** Replaces a block in the prose. It is a thematic break, so it ends a paragraph or list. */
  public static final String GAP = "_ _ _ _ _ _ _";

  /** A document that defines and declares nothing. */
  public static Document of(String name, List<Test> tests, Supplier<String> prose) {
    return new Document(name, tests, List.of(), List.of(), List.of(), Map.of(), List.of(), prose);
  }

  public static List<Test> testsOf(List<Document> documents) {
    List<Test> tests = new ArrayList<>();
    for (Document document : documents) {
      tests.addAll(document.tests);
    }
    return tests;
  }

  public static List<Document> withAnyTests(List<Document> documents) {
    return documents.stream().filter(it -> !it.tests.isEmpty()).toList();
  }

  public boolean declaresTests() {
    return !tests.isEmpty() || !sourcePragmas.isEmpty();
  }

  public Document withDiagnostics(List<Diagnostic> others) {
    return new Document(
        name, tests, definitions, sourcePragmas, normalisers, functionalities, others, prose);
  }

  public Document withTests(List<Test> others) {
    return new Document(
        name, others, definitions, sourcePragmas, normalisers, functionalities, diagnostics, prose);
  }
}
