package dev.falderal.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * Where a test is written.
 *
 * @param bodyLine the line of its body, which an earlier test may have lent it
 * @param description the prose before it, verbatim
 * @param caption lazy, because only some reports are worth parsing Markdown for
 * @param excerpts for a scenario, the stretches of source that its body is joined from
 */
public record Origin(
    Location location,
    int bodyLine,
    int lastLine,
    String description,
    Supplier<Caption> caption,
    List<Excerpt> excerpts) {

  /** Lines copied from a file, each with its line end. */
  public record Excerpt(Location start, String code) {}
}
