package dev.falderal.model;

import java.util.List;

/**
 * Where a test comes from that is not written in a Falderal document.
 *
 * @param pragma the pragma that declares it
 * @param index its position among the tests of that pragma
 * @param missingFiles the expectation files of which it needs one, if it has none
 */
public record ExternalOrigin(
    Kind kind,
    Location pragma,
    int index,
    List<String> missingFiles,
    ExpectationFiles expectation) {
  /** A whole file, an example in a specification, or a line of a command's listing. */
  public enum Kind {
    FILE,
    EXAMPLE,
    LISTED
  }

  public static ExternalOrigin readOnly(Kind kind, Location pragma, int index, String reason) {
    return new ExternalOrigin(kind, pragma, index, List.of(), ExpectationFiles.readOnly(reason));
  }
}
