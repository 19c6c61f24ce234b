package dev.falderal.source;

import dev.falderal.io.Glob;
import dev.falderal.io.IoErrors;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds the files that a glob matches. What cannot be searched is an error, never passed over. */
final class GlobWalker extends SimpleFileVisitor<Path> {
  private final Glob glob;
  private final List<Glob> exceptions;
  private final Path root;
  private final List<String> found = new ArrayList<>();

  private GlobWalker(Glob glob, List<Glob> exceptions) {
    this.glob = glob;
    this.exceptions = exceptions;
    this.root = Path.of(glob.root());
  }

  /** The paths, sorted. */
  static List<String> find(Glob glob, List<Glob> exceptions) throws IOException {
    GlobWalker walker = new GlobWalker(glob, exceptions);
    if (Files.isDirectory(walker.root)) {
      Files.walkFileTree(walker.root, Set.of(FileVisitOption.FOLLOW_LINKS), glob.depth(), walker);
    }
    Collections.sort(walker.found);
    return walker.found;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isLeftOut(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String path = file.toString();
    if (!attributes.isDirectory()
        && glob.matches(path)
        && exceptions.stream().noneMatch(it -> it.matches(path))) {
      found.add(path);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
    if (isLeftOut(file)) {
      return FileVisitResult.CONTINUE;
    }
    throw new IOException(
        file
            + ": "
            + (failure instanceof FileSystemLoopException
                ? "this link makes a cycle; remove it, or leave it out with `except`"
                : IoErrors.of(failure)),
        failure);
  }

  private boolean isLeftOut(Path folder) {
    boolean isHidden = !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
    return (isHidden && !glob.entersHiddenFolders())
        || exceptions.stream().anyMatch(it -> it.covers(folder.toString()));
  }
}
