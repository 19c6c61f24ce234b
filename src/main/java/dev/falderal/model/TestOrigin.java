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
public record TestOrigin(
    Location location,
    int bodyLine,
    int lastLine,
    String description,
    Supplier<TestCaption> caption,
    List<Excerpt> excerpts) {

  /** Lines copied from a file, each with its line end. */
  public record Excerpt(Location start, String code) {
    public int lastLine() {
      return start.line() + (int) code.chars().filter(c -> c == '\n').count() - 1;
    }
  }

  /** Where a line of a scenario's body came from. A line past its end is its last. */
  public Location locate(int lineOfBody) {
    int remaining = lineOfBody - 1;
    for (Excerpt excerpt : excerpts) {
      int line = excerpt.start().line() + remaining;
      if (line <= excerpt.lastLine()) {
        return new Location(excerpt.start().file(), line);
      }
      remaining = line - excerpt.lastLine() - 1;
    }
    return new Location(location.file(), lastLine);
  }
}
