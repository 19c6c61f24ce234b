package dev.falderal.source;

import dev.falderal.io.AtomicFile;
import dev.falderal.model.Comparison;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The files of expectations as they are, or as an update is about to leave them.
 *
 * @param changes the new text of each file, or none if it is to be removed
 */
record PlannedFiles(Map<String, Optional<String>> changes) {
  static final PlannedFiles UNCHANGED = new PlannedFiles(Map.of());

  boolean exists(String file) {
    Optional<String> planned = changes.get(file);
    return planned == null ? FileContents.exists(file) : planned.isPresent();
  }

  String expectation(String file, Comparison comparison) throws InvalidSuiteException {
    Optional<String> planned = changes.get(file);
    return FileContents.asExpectation(
        planned == null ? FileContents.bytes(file) : Utf8.encode(planned.orElseThrow()),
        comparison);
  }

  void save() throws IOException {
    for (Map.Entry<String, Optional<String>> change : changes.entrySet()) {
      Optional<String> text = change.getValue();
      if (text.isPresent()) {
        AtomicFile.write(Path.of(change.getKey()), out -> out.write(Utf8.encode(text.get())));
      } else {
        Files.deleteIfExists(Path.of(change.getKey()));
      }
    }
  }
}
