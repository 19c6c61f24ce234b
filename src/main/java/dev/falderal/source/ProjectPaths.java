package dev.falderal.source;

import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.text.Lists;
import java.io.File;
import java.io.IOException;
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

  /** The paths as the tests know them, and the documents that they lead to or include. */
  public List<String> testPathsFor(List<String> chosen) {
    List<String> spellings = new ArrayList<>();
    Set<Object> files = new HashSet<>();
    for (String path : chosen) {
      spellings.addAll(contains(path) ? known.spellingsOf(path) : List.of(path));
      // Through a link, a document may have been read under a name from another folder.
      markdownAt(path).forEach(it -> files.add(DocumentNames.identity(it)));
    }
    Set<Path> paths = Lists.distinct(spellings, FileNames::normalised);
    List<String> documents = new ArrayList<>();
    for (Document document : read.documents()) {
      String name = document.name();
      if (!Collections.disjoint(paths, FileNames.withFolders(name))
          || files.contains(DocumentNames.identity(name))) {
        documents.add(name);
      }
    }
    return Lists.concat(spellings, read.includes().reachableFrom(documents));
  }

  /** The Markdown files in a folder that have been read neither as documents nor as tests. */
  public List<String> unreadIn(String folder) {
    Set<Object> documents =
        Lists.distinct(read.documents(), it -> DocumentNames.identity(it.name()));
    return Lists.filter(
        markdownAt(folder), it -> !documents.contains(DocumentNames.identity(it)) && !contains(it));
  }

  private static List<String> markdownAt(String path) {
    try {
      return new File(path).isDirectory()
          ? FileFinder.filesUnder(Path.of(path), FileFinder::isMarkdown)
          : List.of(path);
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** Whether what a path leads to defines implementations, and has no test to choose. */
  public boolean onlyDefines(String path) {
    Set<String> names = Set.copyOf(testPathsFor(List.of(path)));
    List<Document> documents = Lists.filter(read.documents(), it -> names.contains(it.name()));
    return documents.stream().anyMatch(it -> !it.definitions().isEmpty())
        && documents.stream().noneMatch(Document::declaresTests);
  }
}
