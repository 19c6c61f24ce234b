package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the expectation files that belong to more than one test, even through a link. */
final class SharedFiles {
  private final Map<Path, Integer> uses = new HashMap<>();

  SharedFiles(List<Document> documents) {
    Map<String, Path> resolved = new HashMap<>();
    for (Document document : documents) {
      for (Test test : document.tests()) {
        for (String file :
            Lists.concat(List.of(test.location().file()), test.origin().writer().ownFiles())) {
          uses.merge(resolved.computeIfAbsent(file, FileNames::resolved), 1, Integer::sum);
        }
      }
    }
  }

  void checkNotShared(Test test) throws InvalidSuiteException {
    for (String file : test.origin().writer().ownFiles()) {
      if (uses.getOrDefault(FileNames.resolved(file), 0) > 1) {
        throw new InvalidSuiteException(
            test.location(),
            file + " is also a test, or another test's expectation; edit it yourself");
      }
    }
  }
}
