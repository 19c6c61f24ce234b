package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The documents that were read, and the problems that belong to none of them.
 *
 * @param testPaths the arguments that name test files, or their folders
 * @param globs the files that pragmas name, whether they exist yet or not
 * @param listings the commands that list tests
 */
public record DocumentSet(
    List<Document> documents,
    List<Diagnostic> problems,
    List<String> testPaths,
    List<String> globs,
    List<HelperCommand> listings,
    IncludeGraph includes) {

  public static final DocumentSet EMPTY = of(List.of(), List.of());

  public static DocumentSet of(List<Document> documents, List<Diagnostic> problems) {
    return new DocumentSet(documents, problems, List.of(), List.of(), List.of(), IncludeGraph.NONE);
  }

  public DocumentSet with(List<Document> otherDocuments, List<Diagnostic> otherProblems) {
    return new DocumentSet(otherDocuments, otherProblems, testPaths, globs, listings, includes);
  }

  /** These documents as they would be if some of them included nothing. */
  public DocumentSet withoutIncludesOf(Set<String> includers) {
    Map<String, List<String>> included = new HashMap<>(includes.included());
    included.keySet().removeAll(includers);
    IncludeGraph graph = new IncludeGraph(includes.named(), included);
    Set<String> dropped = Lists.distinct(documents, Document::name);
    dropped.removeAll(graph.reachableFrom(graph.named()));
    return new DocumentSet(
        Lists.filter(documents, it -> !dropped.contains(it.name())),
        Lists.filter(
            problems, it -> it.location() == null || !dropped.contains(it.location().file())),
        testPaths,
        globs,
        listings,
        graph);
  }

  public DocumentSet withTestPaths(List<String> paths) {
    return new DocumentSet(documents, problems, paths, globs, listings, includes);
  }

  /** Whether a document names a functionality or includes another. An earlier report does not. */
  public boolean isPartOfSuite(Document document) {
    return !document.functionalities().isEmpty() || includes.hasIncludes(document.name());
  }

  /** These documents with the copies of each test told apart. */
  public DocumentSet numbered() {
    Map<String, Integer> copies = new HashMap<>();
    Map<String, Integer> occurrences = new HashMap<>();
    List<Document> numbered = new ArrayList<>();
    for (Document document : documents) {
      List<Test> tests = new ArrayList<>();
      for (Test test : document.tests()) {
        TestId id = test.id();
        int occurrence = occurrences.merge(id.digest() + id.document(), 1, Integer::sum);
        tests.add(test.numbered(occurrence, copies.merge(id.digest(), 1, Integer::sum)));
      }
      numbered.add(document.withTests(tests));
    }
    return with(numbered, problems);
  }

  public List<Test> tests() {
    return Document.testsOf(documents);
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
