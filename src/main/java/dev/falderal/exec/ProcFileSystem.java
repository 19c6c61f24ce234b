package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads process details from Linux's {@code /proc}. On other systems it finds nothing. */
final class ProcFileSystem {

  private ProcFileSystem() {}

  /** Whether every thread of a process has exited, and its parent has yet to collect it. */
  static boolean isZombie(long pid) {
    return hasExited(liveFolder(pid));
  }

  static String environment(long pid) {
    return read(liveFolder(pid).resolve("environ"));
  }

  /** The pipes that a process has open, from a descriptor upwards. */
  static Set<String> pipes(long pid, int lowestDescriptor) {
    Set<String> pipes = new HashSet<>();
    for (Path descriptor : entries(liveFolder(pid).resolve("fd"))) {
      try {
        String target = Files.readSymbolicLink(descriptor).toString();
        if (target.startsWith("pipe:")
            && Integer.parseInt(descriptor.getFileName().toString()) >= lowestDescriptor) {
          pipes.add(target);
        }
      } catch (IOException ignored) {
        // It was closed while we looked.
      }
    }
    return pipes;
  }

  /**
   * The folder of a thread that still runs, if there is one. A process's own folder describes only
   * its first thread. Once that has exited, it shows a zombie with no environment and no pipes.
   */
  private static Path liveFolder(long pid) {
    Path first = Path.of("/proc/" + pid);
    if (!hasExited(first)) {
      return first;
    }
    return entries(first.resolve("task")).stream()
        .filter(thread -> !hasExited(thread))
        .findFirst()
        .orElse(first);
  }

  private static boolean hasExited(Path thread) {
    // The state follows the name, which is in brackets and may hold anything.
    String stat = read(thread.resolve("stat"));
    return stat.startsWith(") Z", stat.lastIndexOf(')'));
  }

  private static List<Path> entries(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return Stream.of(names).map(folder::resolve).toList();
  }

  /** A file about a process, or nothing if the process is gone or is another user's. */
  private static String read(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
