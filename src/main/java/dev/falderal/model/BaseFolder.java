package dev.falderal.model;

import java.io.File;

/**
 * The folder from which some commands and paths start. A JVM cannot change its own.
 *
 * @param path its path from the current folder, with no final slash, or nothing for that folder
 */
public record BaseFolder(String path) {
  public static final BaseFolder CURRENT = new BaseFolder("");

  /** The folder that holds a file. */
  public static BaseFolder holding(String file) {
    String plain = Location.plain(file);
    int slash = plain.lastIndexOf('/');
    return slash < 0 ? CURRENT : new BaseFolder(slash == 0 ? "/." : plain.substring(0, slash));
  }

  public boolean isCurrent() {
    return path.isEmpty();
  }

  /** Turns a path from this folder into one from the current folder. */
  public String resolve(String name) {
    if (isCurrent() || name.startsWith("/")) {
      return name;
    }
    return name.equals(".") ? path : path + "/" + Location.plain(name);
  }

  /** The reverse of {@link #resolve}. A file that is elsewhere gets its absolute path. */
  public String relativize(String file) {
    if (isCurrent()) {
      return file;
    }
    String plain = Location.plain(file);
    return plain.equals(path)
        ? "."
        : plain.startsWith(path + "/")
            ? plain.substring(path.length() + 1)
            : new File(plain).getAbsolutePath();
  }
}
