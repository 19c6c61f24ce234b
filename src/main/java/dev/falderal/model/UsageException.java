package dev.falderal.model;

/** The command line is wrong, whatever the documents hold. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
