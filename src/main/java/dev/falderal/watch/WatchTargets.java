package dev.falderal.watch;

import static java.util.Objects.requireNonNull;

import dev.falderal.glob.Glob;
import dev.falderal.io.FileFinder;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What to watch. The paths are absolute, and need not exist.
 *
 * @param documents files, and folders in which only the Markdown files count
 * @param trees files, and folders in which everything counts
 * @param programs files and folders that commands name
 * @param globs test files, relative to the current folder
 * @param reports files that we write ourselves, which never count
 */
public record WatchTargets(
    Set<Path> documents,
    Set<Path> trees,
    Set<Path> programs,
    List<String> globs,
    Set<Path> reports) {
  public static WatchTargets of(List<String> documents, List<String> trees, List<String> reports) {
    return new WatchTargets(
        absolute(documents), absolute(trees), Set.of(), List.of(), absolute(reports));
  }

  WatchTargets with(Set<Path> newPrograms, List<String> newGlobs) {
    return new WatchTargets(documents, trees, newPrograms, newGlobs, reports);
  }

  /** Whether it is a document, or a file of the tests that one declares. */
  boolean isOfTheSuite(Path file) {
    return isDocument(file) || globs.stream().anyMatch(it -> Glob.of(it).matchesFile(file));
  }

  boolean isDocument(Path file) {
    return documents.contains(file)
        || (FileFinder.isMarkdown(file) && documents.stream().anyMatch(file::startsWith));
  }

  /** Normalises a path. A {@code ..} after a symbolic link leads to the parent of its target. */
  static Path absolute(Path path) {
    Path resolved = requireNonNull(path.toAbsolutePath().getRoot());
    for (Path name : path.toAbsolutePath()) {
      resolved = resolved.resolve(name);
      try {
        resolved = name.toString().equals("..") ? resolved.toRealPath() : resolved;
      } catch (IOException ignored) {
        // A folder that is missing is no link.
      }
    }
    return resolved.normalize();
  }

  static Set<Path> absolute(List<String> paths) {
    Set<Path> found = new HashSet<>();
    for (String path : paths) {
      try {
        found.add(absolute(Path.of(path)));
      } catch (InvalidPathException ignored) {
        // No file can have that name, so none can change.
      }
    }
    return found;
  }
}
