package dev.falderal.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Removes temporary files and folders. */
public final class FileTrees {
  private FileTrees() {}

  /** Removes a file or a whole folder, as far as it can, following no links. */
  public static void remove(Path path) {
    File file = path.toFile();
    if (file.delete() || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        entries.forEach(FileTrees::remove);
      }
      Files.delete(path);
    } catch (IOException | DirectoryIteratorException ignored) {
      // A background process may still be writing there. That must not change a verdict.
    }
  }
}
