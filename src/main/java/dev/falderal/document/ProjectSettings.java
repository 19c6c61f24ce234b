package dev.falderal.document;

import dev.falderal.io.FileNames;
import dev.falderal.text.Lists;
import java.util.List;

/**
 * The project that is read, whatever paths are named.
 *
 * @param alsoRead what belongs to it, though it does not include it
 * @param chosen the files and folders that are named without a line
 */
public record ProjectSettings(String file, List<String> alsoRead, List<String> chosen) {
  public static final String FILE_NAME = "falderal-project.md";

  /** Whether a document has the name of a project file, be it in use or not. */
  static boolean isProjectFile(String document) {
    return FileNames.withoutFolder(document).equals(FILE_NAME);
  }

  /** The paths from which all of its documents are reached. */
  public List<String> paths() {
    return Lists.concat(List.of(file), alsoRead);
  }
}
