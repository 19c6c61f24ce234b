package dev.falderal.model;

/**
 * Where a test comes from that is not written in a Falderal document.
 *
 * @param pragma the pragma that declares it
 * @param index its position among the tests of that pragma
 */
public record ExternalOrigin(Kind kind, Location pragma, int index, ExpectationFiles expectation) {

  /** A whole file, an example in a specification, or a line of a command's listing. */
  public enum Kind {
    FILE,
    EXAMPLE,
    LISTED
  }

  public static ExternalOrigin readOnly(Kind kind, Location pragma, int index, String reason) {
    return new ExternalOrigin(kind, pragma, index, ExpectationFiles.readOnly(reason));
  }
}
