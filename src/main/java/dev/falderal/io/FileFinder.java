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
  private final Predicate<Path> wanted;
  private final Predicate<Path> isLeftOut;
  private final boolean refusesCycles;
  private final List<String> found = new ArrayList<>();

  private FileFinder(Predicate<Path> wanted, Predicate<Path> isLeftOut, boolean refusesCycles) {
    this.wanted = wanted;
    this.isLeftOut = isLeftOut;
    this.refusesCycles = refusesCycles;
  }

  /** The wanted files at any depth under a folder, sorted by path. */
  public static List<String> filesUnder(Path folder, Predicate<Path> wanted) throws IOException {
    // Emacs marks a file as being edited with a dangling link of nearly the same name.
    Predicate<Path> isLock = file -> file.getFileName().toString().startsWith(".#");
    return new FileFinder(
            wanted.and(isLock.negate()), it -> !it.equals(folder) && isIgnored(it), false)
        .walk(folder, Integer.MAX_VALUE);
  }

  /** The files that a glob matches, sorted by path. */
  public static List<String> matching(Glob glob, List<Glob> exceptions) throws IOException {
    Path root = Path.of(glob.root());
    Predicate<Path> wanted =
        file ->
            glob.matches(file.toString())
                && exceptions.stream().noneMatch(it -> it.matches(file.toString()));
    Predicate<Path> isLeftOut =
        folder ->
            (!folder.equals(root) && isHidden(folder) && !glob.entersHiddenFolders())
                || exceptions.stream().anyMatch(it -> it.covers(folder.toString()));
    return Files.isDirectory(root)
        ? new FileFinder(wanted, isLeftOut, true).walk(root, glob.depth())
        : List.of();
  }

  private List<String> walk(Path root, int depth) throws IOException {
    Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, this);
    Collections.sort(found);
    return found;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isLeftOut.test(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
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
    boolean isCycle = failure instanceof FileSystemLoopException;
    if (isLeftOut.test(file) || (isCycle && !refusesCycles)) {
      return FileVisitResult.CONTINUE;
    }
    String cycle = "this link makes a cycle; remove it, or leave it out with `except`";
    throw new IOException(file + ": " + (isCycle ? cycle : IoErrors.of(failure)), failure);
  }

  private static boolean isHidden(Path folder) {
    return String.valueOf(folder.getFileName()).startsWith(".");
  }

  /** Whether a folder is hidden or is {@code node_modules}. */
  public static boolean isIgnored(Path folder) {
    return isHidden(folder) || folder.endsWith("node_modules");
  }

  public static boolean isMarkdown(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(md|markdown|mdown|mkd)");
  }
}
