package dev.falderal.store;

import java.nio.file.Path;

/** A file of known failures, and what a round does to it. */
public record KnownFailuresSettings(Path file, Mode mode) {
  /** An update records every failure. Pruning only drops the runs that pass. */
  public enum Mode {
    READ,
    UPDATE,
    PRUNE
  }

  public static KnownFailuresSettings toRead(Path file) {
    return new KnownFailuresSettings(file, Mode.READ);
  }
}
