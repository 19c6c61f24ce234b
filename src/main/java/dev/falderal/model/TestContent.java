package dev.falderal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test gives an implementation, and what it expects of it.
 *
 * @param arguments the test's own, without those of its {@link TestSettings}
 * @param hasOwnExpectation whether some of the expectation is for this implementation alone
 * @param bodyFile the user's file that holds exactly the body, if there is one
 * @param inputFile likewise for the input
 */
public record TestContent(
    String body,
    @Nullable String input,
    List<String> arguments,
    Expectation expectation,
    boolean hasOwnExpectation,
    @Nullable String bodyFile,
    @Nullable String inputFile)
    implements TestReader {

  public static TestContent of(String body, @Nullable String input, Expectation expectation) {
    return new TestContent(body, input, List.of(), expectation, false, null, null);
  }

  /** Stands in for a test whose files could not be read when its turn came. */
  public static TestContent unreadable(InvalidSuiteException problem, ComparisonRules rules) {
    return of("", null, new Expectation.Unreadable(String.valueOf(problem.getMessage()), rules));
  }

  /** Other texts with the same arguments. They are in no file of the user's. */
  public TestContent with(String otherBody, @Nullable String otherInput, Expectation expected) {
    return new TestContent(
        otherBody, otherInput, arguments, expected, hasOwnExpectation, null, null);
  }

  @Override
  public TestContent read() {
    return this;
  }

  @Override
  public boolean needsAgreement() {
    return expectation instanceof Expectation.Agreement;
  }
}
