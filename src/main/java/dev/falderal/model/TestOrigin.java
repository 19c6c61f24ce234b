package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.text.Lists;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a test is written.
 *
 * @param bodyLine where the body starts, which may be in an earlier test
 * @param description the prose before the test, verbatim, or else its name
 * @param caption lazy, because only some reports are worth parsing Markdown for
 */
public record TestOrigin(
    Kind kind,
    Location location,
    Declaration declaration,
    int bodyLine,
    int lastLine,
    String description,
    Supplier<TestCaption> caption,
    TestStorage storage) {

  /** Stored results hold the names of the last four, so those must not change. */
  public enum Kind {
    BLOCK,
    SCENARIO,
    FILE,
    CASE,
    EXAMPLE,
    LISTED
  }

  /** The block or pragma that declares a test, and the test's index among all that it declares. */
  public record Declaration(Location location, int index) {}

  /** Whether a {@code Tests are} pragma declares the test. */
  public boolean isFromPragma() {
    return kind != Kind.BLOCK && kind != Kind.SCENARIO;
  }

  /** Whether a line of the test's file is a part of the test. */
  public boolean contains(int line) {
    return line >= location.line() && (line <= lastLine || kind == Kind.FILE);
  }

  /** The {@code FILE} or {@code FILE:LINE} that selects the test on a command line. */
  public Location argument() {
    return kind == Kind.FILE ? Location.of(location.file()) : location;
  }

  /** The file that {@code %(test-dir)} and {@code %(test-name)} are about. */
  public String ownFile() {
    return requireNonNullElse(storage.bodyFile(), location.file());
  }

  /** The files that the test is read from, or would be if they existed. */
  public List<String> files() {
    return Lists.concat(List.of(location.file()), storage.otherFiles());
  }

  /** Whether the document's prose already shows the body. */
  public boolean bodyIsInProse() {
    return kind == Kind.SCENARIO;
  }

  public PagePlace pagePlace() {
    return switch (kind) {
      case BLOCK, SCENARIO -> PagePlace.inProse(this, "line " + location.line());
      case EXAMPLE -> PagePlace.inProse(this, description);
      case FILE -> PagePlace.atPragma(this, caption.get().paragraph());
      case CASE -> PagePlace.atPragma(this, description + ", line " + location.line());
      case LISTED -> PagePlace.atPragma(this, location.toString().replaceFirst("(?s).*/", ""));
    };
  }
}
