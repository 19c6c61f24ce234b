package dev.falderal.model;

/**
 * How a file of results or of known failures refers to a run. Its test may have changed since.
 *
 * @param functionality empty if the file does not say
 * @param isScenario whether only {@code --scenarios} finds the test
 */
public record RecordedRun(
    TestId id, String storedId, String functionality, boolean isScenario, String implementation) {
  public static RecordedRun of(Test test, String implementation) {
    boolean isScenario = test.origin().kind() == TestOrigin.Kind.SCENARIO;
    return new RecordedRun(
        test.id(), test.storedId(), test.functionality(), isScenario, implementation);
  }

  public static RecordedRun of(TestRun run) {
    return of(run.test(), run.implementation().name());
  }

  /** The same run with an empty id, which no test has. Only a search for successors settles it. */
  public RecordedRun withoutId() {
    return new RecordedRun(
        new TestId("", id.document(), 1), "", functionality, isScenario, implementation);
  }
}
