package dev.falderal.store;

import java.nio.file.Path;

/** Where known failures are listed, and whether this round is to rewrite the list. */
public record KnownFailuresSettings(Path file, boolean update) {}
