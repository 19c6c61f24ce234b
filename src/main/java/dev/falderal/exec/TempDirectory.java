package dev.falderal.exec;

import dev.falderal.io.FileTrees;
import dev.falderal.shell.VariableValues;
import dev.falderal.text.TempFileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A folder for temporary files that only this user can enter. It is made when first needed. */
final class TempDirectory implements VariableValues.TempPaths, AutoCloseable {
  private @Nullable Path folder;

  @Override
  public synchronized Path newPath(String kind) throws IOException {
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

  /** Gives up the folder, if it has been made, so that closing leaves it. */
  synchronized Optional<Path> keep() {
    Optional<Path> kept = Optional.ofNullable(folder);
    folder = null;
    return kept;
  }

  @Override
  public synchronized void close() {
    if (folder != null) {
      FileTrees.remove(folder);
    }
  }
}
