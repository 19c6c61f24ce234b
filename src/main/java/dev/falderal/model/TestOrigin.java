package dev.falderal.model;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a test is written.
 *
 * @param bodyLine where its body starts, which may be in an earlier test
 * @param description the prose before it, verbatim
 * @param caption lazy, because only some reports are worth parsing Markdown for
 * @param bodyIsInProse whether the document's prose already shows the body
 * @param mapLineNumbers makes the line numbers in an error message those of the user's files
 * @param external null for a test that is written in a Falderal document
 */
public record TestOrigin(
    Location location,
    int bodyLine,
    int lastLine,
    String description,
    Supplier<TestCaption> caption,
    boolean bodyIsInProse,
    UnaryOperator<String> mapLineNumbers,
    @Nullable ExternalOrigin external) {
  /** The origin of a test that a {@code Tests are ...} pragma declares. */
  public static TestOrigin external(
      Location location,
      int lastLine,
      String description,
      Supplier<TestCaption> caption,
      ExternalOrigin external) {
    return new TestOrigin(
        location,
        location.line(),
        lastLine,
        description,
        caption,
        false,
        UnaryOperator.identity(),
        external);
  }

  /** The test's own place, or that of the pragma that declares it. */
  public Location declaredAt() {
    return external == null ? location : external.pragma();
  }

  /** Where the test stands in a {@link Document}. A specification is a document of its own. */
  public Location placeInDocument() {
    return external == null || external.kind() == ExternalOrigin.Kind.EXAMPLE
        ? location
        : external.pragma();
  }

  public boolean isWholeFile() {
    return external != null && external.kind() == ExternalOrigin.Kind.FILE;
  }
}
