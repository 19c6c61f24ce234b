package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what the paths of a command line stand for in a project, where they only choose tests. */
public final class ProjectPaths {
  private final DocumentSet read;
  private final TestFilePaths known;

  public ProjectPaths(DocumentSet read) {
    this.read = read;
    this.known = new TestFilePaths(read.tests()).with(Lists.map(read.documents(), Document::name));
  }

  /** Whether a path is or holds a document that has been read, or a file of tests. */
  public boolean contains(String path) {
    return !known.spellingsOf(path).isEmpty();
  }

  /** The paths as the tests know them, and the documents that those include. */
  public List<String> testPathsFor(List<String> chosen) {
    Set<Path> paths = new HashSet<>();
    List<String> spellings = new ArrayList<>();
    for (String path : chosen) {
      spellings.addAll(contains(path) ? known.spellingsOf(path) : List.of(path));
    }
    spellings.forEach(it -> paths.add(FileNames.normalised(it)));
    List<String> documents = new ArrayList<>();
    for (Document document : read.documents()) {
      if (!Collections.disjoint(paths, FileNames.withFolders(document.name()))) {
        documents.add(document.name());
      }
    }
    return Lists.concat(spellings, read.includes().reachableFrom(documents));
  }

  /** Whether what a path leads to defines implementations, and has no test to choose. */
  public boolean onlyDefines(String path) {
    Set<String> names = Set.copyOf(testPathsFor(List.of(path)));
    List<Document> documents = Lists.filter(read.documents(), it -> names.contains(it.name()));
    return documents.stream().anyMatch(it -> !it.definitions().isEmpty())
        && documents.stream().noneMatch(Document::declaresTests);
  }
}
