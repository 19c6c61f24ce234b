package dev.falderal.model;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of a file, counted from 1. Line 0 stands for the file as a whole. */
public record Location(String file, int line) {
  /** A file's name without a leading {@code ./}, so that its two usual spellings are one. */
  public static String plain(String file) {
    int start = 0;
    while (file.startsWith("./", start) && !file.startsWith("/", start + 2)) {
      start += 2;
    }
    return file.substring(start);
  }

  public String plainFile() {
    return plain(file);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line;
  }

  /** Whether this is in the file or folder of that name, however the two are spelt. */
  public boolean isIn(String fileOrFolder) {
    return absolute(file).startsWith(absolute(fileOrFolder));
  }

  /** The absolute path of the file, and then that of each folder above it. */
  public List<Path> fileAndFolders() {
    List<Path> paths = new ArrayList<>();
    for (Path path = absolute(file); path != null; path = path.getParent()) {
      paths.add(path);
    }
    return paths;
  }

  /** For a name that no file can have, it is the empty path, which no other path starts with. */
  public static Path absolute(String file) {
    try {
      return Path.of(file).toAbsolutePath().normalize();
    } catch (InvalidPathException noSuchName) {
      return Path.of("");
    }
  }
}
