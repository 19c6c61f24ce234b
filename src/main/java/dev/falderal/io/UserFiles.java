package dev.falderal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Looks at the user's files. */
public final class UserFiles {
  private UserFiles() {}

  /**
   * False for a link that leads nowhere, and for a file that cannot be reached but may be there.
   */
  public static boolean isAbsent(String file) {
    try {
      Files.readAttributes(Path.of(file), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return false;
    } catch (NoSuchFileException | InvalidPathException absent) {
      return true;
    } catch (IOException e) {
      return FileNames.withFolders(FileNames.folder(file)).stream().anyMatch(Files::isRegularFile);
    }
  }
}
