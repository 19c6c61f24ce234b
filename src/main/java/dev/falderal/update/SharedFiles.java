package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the expectation files that belong to more than one test, even through a link. */
final class SharedFiles {
  private final Map<Path, Integer> uses = new HashMap<>();

  SharedFiles(List<Document> documents) {
    documents.stream()
        .flatMap(it -> it.tests().stream())
        .filter(it -> it.origin().isWholeFile())
        .flatMap(it -> it.files().stream())
        .forEach(file -> uses.merge(FileNames.resolved(file), 1, Integer::sum));
  }

  void checkNotShared(List<String> files) throws IOException {
    for (String file : files) {
      if (uses.getOrDefault(FileNames.resolved(file), 0) > 1) {
        throw new IOException(
            file + " is also a test, or another test's expectation; edit it yourself");
      }
    }
  }
}
