package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Reads process details from Linux's {@code /proc}. On other systems it finds nothing. */
final class ProcFileSystem {

  private ProcFileSystem() {}

  static boolean isZombie(long pid) {
    // The state follows the name, which is in brackets and may hold anything.
    String stat = read(pid, "stat");
    return stat.startsWith(") Z", stat.lastIndexOf(')'));
  }

  static String environment(long pid) {
    return read(pid, "environ");
  }

  /** The pipes that a process has open, from a descriptor upwards. */
  static Set<String> pipes(long pid, int lowestDescriptor) {
    Set<String> pipes = new HashSet<>();
    File folder = new File("/proc/" + pid + "/fd");
    for (String descriptor : Objects.requireNonNullElse(folder.list(), new String[0])) {
      try {
        String target = Files.readSymbolicLink(folder.toPath().resolve(descriptor)).toString();
        if (target.startsWith("pipe:") && Integer.parseInt(descriptor) >= lowestDescriptor) {
          pipes.add(target);
        }
      } catch (IOException ignored) {
        // It was closed while we looked.
      }
    }
    return pipes;
  }

  /** A file about a process, or nothing if the process is gone or is another user's. */
  private static String read(long pid, String name) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/" + name), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
