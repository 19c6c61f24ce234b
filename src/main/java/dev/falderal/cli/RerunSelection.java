package dev.falderal.cli;

import dev.falderal.compare.Regex;
import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The arguments that read some documents, and select only some of their tests. */
final class RerunSelection {
  private final List<Document> documents;

  /** Every test that these documents declare. */
  private final List<Test> declared;

  /** An example is held by its specification, so the tests are looked for in all that was read. */
  RerunSelection(List<Document> documents, List<Document> allRead) {
    this.documents = documents;
    Set<String> names = documents.stream().map(Document::name).collect(Collectors.toSet());
    this.declared =
        allRead.stream()
            .flatMap(it -> it.tests().stream())
            .filter(it -> names.contains(declaringFile(it)))
            .toList();
  }

  List<String> ofTest(Test test) {
    Set<String> paths = new LinkedHashSet<>();
    documents.forEach(it -> paths.add(FileNames.asOperand(argumentFor(it, test))));
    paths.add(FileNames.asOperand(test.origin().argument().toString()));
    boolean sharesItsLine =
        declared.stream()
            .anyMatch(
                it ->
                    it.location().equals(test.location())
                        && !it.description().equals(test.description()));
    return Lists.concat(
        paths,
        sharesItsLine
            ? List.of("--filter", "^" + Regex.quote(test.description()) + "$")
            : List.of());
  }

  /** The argument that reads a document, and runs none of its other tests. */
  private static String argumentFor(Document document, Test test) {
    Location own = test.origin().argument();
    if (own.file().equals(document.name())) {
      return own.toString();
    }
    boolean namesTestFile = !own.file().equals(declaringFile(test));
    return withoutItsTests(document, namesTestFile);
  }

  private static String withoutItsTests(Document document, boolean namesTestFile) {
    // Naming a test file is enough to leave out the tests of a document with a `Tests are` pragma.
    boolean wouldRunTests =
        document.sourcePragmas().isEmpty() ? !document.tests().isEmpty() : !namesTestFile;
    return wouldRunTests ? document.name() + ":0" : document.name();
  }

  private static String declaringFile(Test test) {
    return test.origin().declaration().location().file();
  }
}
