package dev.falderal.cli;

/** The command line is wrong, whatever the documents hold. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
