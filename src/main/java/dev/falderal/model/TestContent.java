package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/**
 * What a test gives an implementation, and what it expects.
 *
 * @param bodyFile the user's file that holds exactly the body, if there is one
 * @param inputFile likewise for the input
 * @param problem why the test's files could not be read, if they could not
 */
public record TestContent(
    String body,
    @Nullable String input,
    Expectation expectation,
    @Nullable String bodyFile,
    @Nullable String inputFile,
    @Nullable String problem) {
  public static TestContent of(String body, @Nullable String input, Expectation expectation) {
    return new TestContent(body, input, expectation, null, null, null);
  }
}
