package dev.falderal.exec;

import dev.falderal.model.TempFileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** A folder for temporary files that only this user can enter. It is made when first needed. */
final class TempDirectory implements AutoCloseable {
  private @Nullable Path folder;

  synchronized Path newPath(String kind) throws IOException {
    // A command may have emptied the whole temporary folder.
    if (folder == null || !Files.isDirectory(folder)) {
      folder = create();
    }
    return folder.resolve(TempFileNames.fresh(kind));
  }

  private static Path create() throws IOException {
    String chosen = System.getenv("TMPDIR");
    boolean usable =
        chosen != null && new File(chosen).isDirectory() && new File(chosen).canWrite();
    Path parent = Path.of(usable ? chosen : System.getProperty("java.io.tmpdir")).toAbsolutePath();
    // Creating a folder fails if the name is taken, so the name need not be unguessable.
    while (true) {
      try {
        return Files.createDirectory(
            parent.resolve(TempFileNames.fresh("run")),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } catch (FileAlreadyExistsException taken) {
        // Try another name.
      }
    }
  }

  /** Removes a file or a whole folder, as far as it can, following no links. */
  static void remove(Path path) {
    File file = path.toFile();
    if (file.delete() || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        entries.forEach(TempDirectory::remove);
      }
      Files.delete(path);
    } catch (IOException | DirectoryIteratorException ignored) {
      // A background process may still be writing there. That must not change a verdict.
    }
  }

  @Override
  public synchronized void close() {
    if (folder != null) {
      remove(folder);
    }
  }
}
