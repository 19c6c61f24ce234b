package dev.falderal.io;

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
import java.util.function.Predicate;

/** Finds files under a folder. What cannot be searched is an error, never passed over. */
public final class FileFinder extends SimpleFileVisitor<Path> {
  /** The usual spellings of the names that {@link #isMarkdown} takes. */
  public static final String MARKDOWN_GLOB = "*.{md,markdown,mdown,mkd}";

  private final Path root;
  private final Predicate<Path> wanted;
  private final List<String> found = new ArrayList<>();

  private FileFinder(Path root, Predicate<Path> wanted) {
    this.root = root;
    this.wanted = wanted;
  }

  /** The wanted files at any depth under a folder, sorted by path. */
  public static List<String> filesUnder(Path folder, Predicate<Path> wanted) throws IOException {
    // Emacs marks a file as being edited with a dangling link of nearly the same name.
    Predicate<Path> isLock = file -> file.getFileName().toString().startsWith(".#");
    FileFinder finder = new FileFinder(folder, wanted.and(isLock.negate()));
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
    Collections.sort(finder.found);
    return finder.found;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isLeftOut(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (!attributes.isDirectory() && wanted.test(file)) {
      found.add(file.toString());
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
    // A cycle leads only to files that are found anyway.
    if (isLeftOut(file) || failure instanceof FileSystemLoopException) {
      return FileVisitResult.CONTINUE;
    }
    throw new IOException(file + ": " + IoErrors.of(failure), failure);
  }

  private boolean isLeftOut(Path folder) {
    return !folder.equals(root) && isIgnored(folder);
  }

  /** Whether a folder is hidden or is {@code node_modules}. */
  public static boolean isIgnored(Path folder) {
    return String.valueOf(folder.getFileName()).startsWith(".") || folder.endsWith("node_modules");
  }

  public static boolean isMarkdown(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(md|markdown|mdown|mkd)");
  }
}
