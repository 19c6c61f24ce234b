package dev.falderal.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.FileEdit;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one way to change a user's file: only if it is as it was read, keeping mode and links. */
public final class UserFiles {
  private UserFiles() {}

  /** False for a dangling link, and for a file that cannot be reached but may be there. */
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

  /** Encodes a text with the charset, byte-order mark and line ends of a file's old bytes. */
  public static byte[] encodeLike(byte[] old, String text) {
    String oldText = ByteOrderMark.text(old);
    int newline = oldText.indexOf('\n');
    String lineEnd = oldText.startsWith("\r", newline - 1) ? "\r\n" : "\n";
    return ByteOrderMark.of(old).encode(newline < 0 ? text : text.replaceAll("\r?\n", lineEnd));
  }

  /** Every byte of a file, in the form of {@link Utf8}, or null if it is absent. */
  public static @Nullable String read(String file) throws IOException {
    if (Files.notExists(Path.of(file))) {
      return null;
    } else if (!Files.readAttributes(Path.of(file), BasicFileAttributes.class).isRegularFile()) {
      throw new IOException("it is not a file");
    }
    return Utf8.decode(Files.readAllBytes(Path.of(file)));
  }

  /** Makes edits that belong together. False if a file has changed since it was read. */
  public static boolean apply(List<FileEdit> edits) throws IOException {
    List<FileEdit> needed = new ArrayList<>();
    for (FileEdit edit : edits) {
      // Another test that shares the file may have made the same edit.
      String now = Objects.equals(edit.before(), edit.after()) ? edit.after() : read(edit.file());
      if (!Objects.equals(now, edit.after())) {
        if (!Objects.equals(now, edit.before())) {
          return false;
        }
        AtomicFile.prepare(Path.of(edit.file()));
        needed.add(edit);
      }
    }
    for (FileEdit edit : needed) {
      if (!apply(edit, Path.of(edit.file()))) {
        return false;
      }
    }
    return true;
  }

  /** The file is checked again under a lock, because shards may share it. */
  private static boolean apply(FileEdit edit, Path file) throws IOException {
    Object identity = identity(file);
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      lock(channel);
      String now = Utf8.decode(Channels.newInputStream(channel).readAllBytes());
      // The last holder of the lock may have replaced the file, and left us the old one.
      boolean isReplaced =
          identity == null ? Files.size(file) > 0 : !identity.equals(identity(file));
      if (isReplaced || !now.equals(requireNonNullElse(edit.before(), ""))) {
        return false;
      } else if (edit.after() == null) {
        Files.delete(file);
      } else if (Files.getAttribute(file, "unix:nlink").equals(1)) {
        AtomicFile.write(file, out -> out.write(Utf8.encode(requireNonNull(edit.after()))));
      } else {
        // A new file in its place would leave its other hard links with the old text.
        byte[] bytes = Utf8.encode(edit.after());
        Channels.newOutputStream(channel.position(0)).write(bytes);
        channel.truncate(bytes.length).force(false);
      }
      return true;
    } catch (IOException e) {
      if (identity == null && file.toFile().length() == 0) {
        Files.deleteIfExists(file);
      }
      throw e;
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.exists(file) ? Files.readAttributes(file, "fileKey,lastModifiedTime") : null;
  }

  private static void lock(FileChannel channel) {
    try {
      channel.lock();
    } catch (IOException ignored) {
      // Some network folders have no locks. The file is still checked.
    }
  }
}
