package dev.falderal;

/** An implementation of a functionality as a Java function. */
@FunctionalInterface
public interface Interpreter {
  /**
   * Runs one test.
   *
   * @param body the test's body
   * @param input its input, which is empty if it has none
   * @return the output
   * @throws Exception for an error, whose text is the exception's message. An {@link Error}, such
   *     as a stack overflow, is a crash, and fails the test whatever it expected.
   */
  String run(String body, String input) throws Exception;
}
