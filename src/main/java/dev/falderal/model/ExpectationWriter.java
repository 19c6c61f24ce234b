package dev.falderal.model;

import java.io.IOException;
import java.util.Map;

/** Saves new expectations where a document's tests keep them. */
public interface ExpectationWriter {
  ExpectationWriter READ_ONLY =
      changes -> {
        throw new IOException("its expectations cannot be rewritten");
      };

  /**
   * Returns the document as it reads afterwards, with the same tests in the same order. A test
   * whose new expectation would not read back the same keeps its old one.
   */
  Document write(Map<Location, Expectation> changes) throws IOException;
}
