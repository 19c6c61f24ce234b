package dev.falderal.plan;

/** An option does not fit the documents. Only reading them could show that. */
public final class OptionMismatchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OptionMismatchException(String message) {
    super(message);
  }
}
