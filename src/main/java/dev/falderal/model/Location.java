package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/** A line of a file, counted from 1. Line 0 stands for the file as a whole. */
public record Location(String file, int line) {
  /** What reports call standard input. */
  public static final String STANDARD_INPUT = "<stdin>";

  private static final int NO_FILE = -1;

  /** A file as a whole. */
  public static Location of(String file) {
    return new Location(file, 0);
  }

  /** For what no file holds, such as a definition from the command line. */
  public static Location named(String name) {
    return new Location(name, NO_FILE);
  }

  public boolean isInFile() {
    return line != NO_FILE;
  }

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
    return line <= 0 ? file : file + ":" + line;
  }

  // A record's own equals and hashCode are linked at their first use, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that && line == that.line && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + line;
  }
}
