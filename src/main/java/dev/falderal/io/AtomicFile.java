package dev.falderal.io;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;

/** Replaces a file all at once, keeping its permissions and any link that leads to it. */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;

  /** Something that writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Makes the file's folders, and finds out now whether {@link #write} could work. */
  public static void prepare(Path file) throws IOException {
    if (!isStream(file)) {
      Files.delete(createBeside(target(file)));
    }
  }

  /** Leaves the file as it was if anything fails, or if {@code content} throws. */
  public static void write(Path file, Content content) throws IOException {
    if (isStream(file)) {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = target(file);
    Path draft = createBeside(target);
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        copyAttributes(target, draft);
        content.writeTo(out);
        out.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Writes new bytes, unless the file no longer holds the ones that they were made from. */
  public static void replace(String file, byte[] oldBytes, byte[] newBytes)
      throws InvalidSuiteException {
    try {
      if (!Arrays.equals(oldBytes, newBytes)) {
        replaceChanged(Path.of(file), oldBytes, newBytes);
      }
    } catch (IOException e) {
      throw new InvalidSuiteException(new Location(file, 0), IoErrors.of(e));
    }
  }

  private static void replaceChanged(Path file, byte[] oldBytes, byte[] newBytes)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a file");
    }
    write(
        file,
        out -> {
          out.write(newBytes);
          if (!Arrays.equals(oldBytes, Files.readAllBytes(file))) {
            throw new IOException("it changed while the tests ran; run them again");
          }
        });
  }

  /** Opens or creates a file, and locks it until this process closes any channel to it. */
  public static FileChannel lock(Path file) throws IOException {
    while (true) {
      Map<String, Object> before = version(file);
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      boolean current = false;
      try {
        channel.lock();
        // The last holder may have replaced the file, leaving us the lock of the old one.
        current = version(file).equals(before);
      } finally {
        if (!current) {
          channel.close();
        }
      }
      if (current) {
        return channel;
      }
    }
  }

  private static Map<String, Object> version(Path file) throws IOException {
    return Files.exists(file) ? Files.readAttributes(file, "fileKey,lastModifiedTime") : Map.of();
  }

  /** Whether it is a pipe, a device or an open descriptor, which must not be replaced. */
  private static boolean isStream(Path file) throws IOException {
    Path step = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      if (step.normalize().toString().matches("/dev/(std...|fd/\\d+)|/proc/[^/]+/fd/\\d+")) {
        return true;
      }
      step = Files.isSymbolicLink(step) ? step.resolveSibling(Files.readSymbolicLink(step)) : step;
    }
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    return target;
  }

  private static Path createBeside(Path target) throws IOException {
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.createFile(
        folder.resolve(".falderal-" + HexFormat.of().toHexDigits(new Random().nextLong())));
  }

  private static void copyAttributes(Path from, Path to) throws IOException {
    if (Files.exists(from)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
      view.setPermissions(old.permissions());
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException ignored) {
        // Only root may give a file away.
      }
    }
  }
}
