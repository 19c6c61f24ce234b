package dev.falderal.model;

import java.io.IOException;
import java.util.List;

/** Updates the expectation of one test that is not written in a Falderal document. */
public interface ExpectationFiles {
  /** What the test would expect if it took this outcome. The exception says why it cannot. */
  Expectation metBy(Outcome outcome) throws IOException;

  void save(Expectation expectation) throws IOException;

  /** The files that hold the expectation, or would if they existed. */
  default List<String> files() {
    return List.of();
  }

  static ExpectationFiles readOnly(String reason) {
    return new ExpectationFiles() {
      @Override
      public Expectation metBy(Outcome outcome) throws IOException {
        throw new IOException(reason);
      }

      @Override
      public void save(Expectation expectation) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
