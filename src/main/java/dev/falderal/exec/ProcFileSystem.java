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
  private static final int STATE = 0;
  private static final int SESSION = 3;

  private ProcFileSystem() {}

  static boolean isZombie(long pid) {
    return field(pid, STATE).equals("Z");
  }

  static boolean isInSession(long pid, long leader) {
    return field(pid, SESSION).equals(Long.toString(leader));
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

  /** A field of {@code stat}, counted from the one after the name, which may hold anything. */
  private static String field(long pid, int index) {
    try {
      String stat = Files.readString(Path.of("/proc/" + pid + "/stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
      return index < fields.length ? fields[index] : "";
    } catch (IOException gone) {
      return "";
    }
  }
}
