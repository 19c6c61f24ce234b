package dev.falderal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.IoErrors;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads the files of tests, and says what is wrong with one that cannot be read. */
final class FileContents {
  private static final long MAX_SIZE = 64 << 20;

  private FileContents() {}

  static void checkReadable(String file) throws InvalidSuiteException {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(Path.of(file), BasicFileAttributes.class);
      if (!attributes.isRegularFile() || attributes.size() > MAX_SIZE) {
        throw new IOException(
            attributes.isRegularFile() ? "it is larger than 64 MiB" : "it is not a regular file");
      } else if (!Files.isReadable(Path.of(file))) {
        throw new AccessDeniedException(file);
      }
    } catch (IOException | InvalidPathException e) {
      throw unreadable(file, e);
    }
  }

  /** Whether a text has the byte-order mark of UTF-16 or 32, or every other byte zero. */
  static boolean looksLikeUtf16(String text) {
    String start = text.substring(0, Math.min(text.length(), 8));
    return !ByteOrderMark.of(Utf8.encode(start)).charset().equals(UTF_8)
        || start.matches("([^\\x00]\\x00){4}|(\\x00[^\\x00]){4}");
  }

  /** Every byte of it, in the form of {@link Utf8}. */
  static String exact(String file) throws InvalidSuiteException {
    return Utf8.decode(bytes(file));
  }

  /** Its text, as any byte-order mark says, and without that mark. */
  static String withoutMark(String file) throws InvalidSuiteException {
    return ByteOrderMark.text(bytes(file));
  }

  static byte[] bytes(String file) throws InvalidSuiteException {
    checkReadable(file);
    try {
      return Files.readAllBytes(Path.of(file));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static InvalidSuiteException unreadable(String file, Exception cause) {
    return new InvalidSuiteException(Location.of(file), IoErrors.cannotRead(file, cause));
  }
}
