package dev.falderal.model;

import java.io.IOException;

/** Updates the expectation of one test that is not written in a Falderal document. */
public interface ExternalExpectation {
  /** What the test would expect if it took this outcome. The exception says why it cannot. */
  Expectation metBy(Outcome outcome) throws IOException;

  void save(Expectation expectation) throws IOException;

  static ExternalExpectation readOnly(String reason) {
    return new ExternalExpectation() {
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
