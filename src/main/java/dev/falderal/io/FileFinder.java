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

/** Finds the files of a project under a folder. */
public final class FileFinder {
  private FileFinder() {}

  /** The wanted files at any depth under a folder, sorted by path. */
  public static List<String> filesUnder(Path folder, Predicate<Path> wanted) throws IOException {
    List<String> found = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return !directory.equals(folder) && isIgnored(directory)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // Emacs marks a file as being edited with a dangling link of nearly the same name.
            if (wanted.test(file) && !file.getFileName().toString().startsWith(".#")) {
              found.add(file.toString());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof FileSystemLoopException || isIgnored(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw new IOException(file + ": " + IoErrors.of(failure), failure);
          }
        });
    Collections.sort(found);
    return found;
  }

  /** Whether a folder is hidden or is {@code node_modules}. */
  public static boolean isIgnored(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }

  public static boolean isMarkdown(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(md|markdown|mdown|mkd)");
  }
}
