package dev.falderal.model;

/** The command line is wrong, whatever the documents hold. */
public final class Misuse extends Exception {
  private static final long serialVersionUID = 1L;

  public Misuse(String message) {
    super(message);
  }
}
