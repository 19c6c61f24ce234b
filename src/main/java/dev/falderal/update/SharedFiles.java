package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the expectation files that the suite also uses for something else, even through a link. */
final class SharedFiles {
  private final Map<String, Path> resolved = new HashMap<>();
  private final Set<Path> documents = new HashSet<>();
  private final Set<Path> inputs = new HashSet<>();

  /** How often each file is a test or an expectation. */
  private final Map<Path, Integer> uses = new HashMap<>();

  SharedFiles(List<Document> read) {
    for (Document document : read) {
      if (!document.functionalities().isEmpty()) {
        documents.add(resolve(document.name()));
      }
      for (Test test : document.tests()) {
        List<String> own =
            Lists.concat(List.of(test.location().file()), test.origin().writer().ownFiles());
        own.forEach(file -> uses.merge(resolve(file), 1, Integer::sum));
        test.origin().files().get().stream()
            .filter(file -> !own.contains(file))
            .forEach(file -> inputs.add(resolve(file)));
      }
    }
  }

  private Path resolve(String file) {
    return resolved.computeIfAbsent(file, FileNames::resolved);
  }

  /** One test's output may well be meant as another's input, so that is only warned of. */
  void check(Test test, Consumer<Diagnostic> warnings) throws InvalidSuiteException {
    for (String file : test.origin().writer().ownFiles()) {
      boolean isDocument = documents.contains(resolve(file));
      if (isDocument || uses.getOrDefault(resolve(file), 0) > 1) {
        String other = isDocument ? "a document" : "a test, or another test's expectation";
        throw new InvalidSuiteException(
            test.location(), file + " is also " + other + "; edit it yourself");
      } else if (inputs.contains(resolve(file))) {
        warnings.accept(
            Diagnostic.warning(
                test.location(), file + " is also a test's input, so run the tests again"));
      }
    }
  }
}
