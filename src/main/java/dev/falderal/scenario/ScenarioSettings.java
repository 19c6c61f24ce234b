package dev.falderal.scenario;

import dev.falderal.io.FileFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which code samples are tests.
 *
 * @param preludes files of code to run before each scenario
 * @param folder a folder whose source files are preludes too
 */
public record ScenarioSettings(
    ScenarioLanguage language, List<String> preludes, @Nullable Path folder) {
  /** The named preludes, and then those that are in the folder now. */
  public List<String> allPreludes() {
    List<String> files = new ArrayList<>(preludes);
    try {
      files.addAll(folder == null ? List.of() : FileFinder.filesUnder(folder, this::isSource));
    } catch (IOException ignored) {
      // An unreadable folder is reported when its documents are read.
    }
    return files;
  }

  private boolean isSource(Path file) {
    return language.extensions().stream().anyMatch(file.toString()::endsWith);
  }
}
