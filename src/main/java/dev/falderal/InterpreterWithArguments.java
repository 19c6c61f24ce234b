package dev.falderal;

import java.util.List;

/** An {@link Interpreter} that is also given each test's arguments. */
@FunctionalInterface
public interface InterpreterWithArguments {
  /**
   * Runs one test.
   *
   * @param body the test's body
   * @param input its input, which is empty if it has none
   * @param arguments its arguments, which a command would get from {@code %(test-arguments)}
   * @return the output
   * @throws Exception for an error, as for an {@link Interpreter}
   */
  String run(String body, String input, List<String> arguments) throws Exception;
}
