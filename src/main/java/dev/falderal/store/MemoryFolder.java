package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Fingerprint;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** The folder with a {@link MemoryFile} for each implementation. Several rounds may share it. */
final class MemoryFolder {
  private static final String GITIGNORE = "*\n";
  private static final int LOCK_TRIES = 100;
  private static final long LOCK_PAUSE_NANOSECONDS = 10_000_000;

  private final File folder;
  private final Map<String, MemoryFile> files = new HashMap<>();

  MemoryFolder(File folder) {
    this.folder = folder;
  }

  static String fileName(TestRun run) {
    return Fingerprint.EMPTY
        .and(run.test().functionality())
        .and(run.implementation().name())
        .toString();
  }

  List<String> fileNames() {
    return Lists.filter(
        List.of(requireNonNullElse(folder.list(), new String[0])),
        it -> it.matches("[0-9a-f]{16}"));
  }

  /** Reads a file when it is first asked for. */
  MemoryFile file(String name) {
    return files.computeIfAbsent(name, it -> new MemoryFile(new File(folder, name)));
  }

  /**
   * Changes a file and saves it. If another round has written the file meanwhile, the change is
   * made again to what that round wrote.
   *
   * @param change returns whether it changed anything
   */
  void update(String name, Predicate<MemoryFile> change) throws IOException {
    if (!change.test(file(name))) {
      return;
    }
    Files.createDirectories(folder.toPath());
    try (FileChannel lock = new RandomAccessFile(new File(folder, "lock"), "rw").getChannel()) {
      // The wait is limited, since a round that is suspended may hold the lock for good.
      for (int tries = 0; tries < LOCK_TRIES && !tryLock(lock); tries++) {
        LockSupport.parkNanos(LOCK_PAUSE_NANOSECONDS);
      }
      if (file(name).isOutOfDate()) {
        files.remove(name);
        if (!change.test(file(name))) {
          return;
        }
      }
      file(name).write();
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException noLocksHere) {
      return true;
    }
  }

  /** Never writes through a link, which may lead to a folder or a file of the user's. */
  void hideFromGit() throws IOException {
    Path gitignore = folder.toPath().resolve(".gitignore");
    if (gitignore.toFile().length() != GITIGNORE.length()
        && Files.isDirectory(folder.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      Files.deleteIfExists(gitignore);
      Files.writeString(gitignore, GITIGNORE);
    }
  }
}
