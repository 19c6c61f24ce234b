package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every file that holds a test of a {@code Tests are} pragma, and every folder above one. */
final class TestFilePaths {
  private final List<Document> documents;
  private final Set<Path> files = new HashSet<>();
  private final Set<Path> folders = new HashSet<>();

  // These are made only when they are needed, since they ask the system about every path.
  private @Nullable Map<Path, List<Path>> filesByRealPath;
  private @Nullable Map<Path, List<Path>> foldersByRealPath;
  private @Nullable Set<Path> realPathsRead;

  TestFilePaths(DocumentSet read) {
    documents = read.documents();
    for (Document document : documents) {
      for (Test test : document.tests()) {
        if (!test.location().equals(test.declaredAt())) {
          add(FileNames.normalised(test.location().file()));
        }
      }
    }
  }

  private void add(Path file) {
    files.add(file);
    Path folder = file.getParent();
    while (folder != null && folders.add(folder)) {
      folder = folder.getParent();
    }
  }

  boolean contains(Path absolute) {
    return files.contains(absolute) || folders.contains(absolute);
  }

  /** The paths by which the tests know a file or folder. They differ from its own through links. */
  List<String> spellingsOf(Path absolute) {
    if (contains(absolute)) {
      return List.of(absolute.toString());
    }
    return byRealPath(Files.isDirectory(absolute))
        .getOrDefault(FileNames.resolved(absolute.toString()), List.of())
        .stream()
        .map(Path::toString)
        .toList();
  }

  /** Whether a file holds a test, or its input or expectation. */
  boolean isReadByATest(Path file) {
    if (files.contains(file)) {
      return true;
    }
    if (realPathsRead == null) {
      realPathsRead =
          documents.stream()
              .flatMap(it -> it.tests().stream())
              .flatMap(it -> it.origin().files().stream())
              .map(FileNames::resolved)
              .collect(Collectors.toSet());
    }
    return (Files.isRegularFile(file) && !spellingsOf(file).isEmpty())
        || realPathsRead.contains(FileNames.resolved(file.toString()));
  }

  private Map<Path, List<Path>> byRealPath(boolean ofFolders) {
    if (ofFolders) {
      if (foldersByRealPath == null) {
        foldersByRealPath =
            Lists.group(List.copyOf(folders), it -> FileNames.resolved(it.toString()));
      }
      return foldersByRealPath;
    }
    if (filesByRealPath == null) {
      filesByRealPath = Lists.group(List.copyOf(files), it -> FileNames.resolved(it.toString()));
    }
    return filesByRealPath;
  }
}
