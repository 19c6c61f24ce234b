package dev.falderal.document;

import dev.falderal.model.Location;

/** An {@code Options are} pragma. */
public record OptionsPragma(Location location, String text) {}
