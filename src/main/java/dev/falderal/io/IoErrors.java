package dev.falderal.io;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Says why a file operation failed, without the exception's class or the path. */
public final class IoErrors {
  private IoErrors() {}

  public static String of(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    } else if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  /** The message for a file that could not be read. */
  public static String cannotRead(String file, Exception failure) {
    // Java turns the invalid bytes of a name into this character, and then cannot find the file.
    return "cannot read it: "
        + (file.contains("\uFFFD") ? "its name is not valid UTF-8; rename it" : of(failure));
  }
}
