package dev.falderal.io;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HexFormat;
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

  /** Throws if {@link #write} is sure to fail. Unlike {@link #prepare}, it creates nothing. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = target(file).getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new AccessDeniedException(file.toString());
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
