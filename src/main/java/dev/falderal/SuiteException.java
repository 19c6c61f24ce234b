package dev.falderal;

/** The documents cannot be run. The message has a line for each reason, with its file and line. */
public final class SuiteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SuiteException(String message) {
    super(message);
  }
}
