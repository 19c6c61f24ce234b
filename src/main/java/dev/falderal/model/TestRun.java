package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One test on one implementation: a cell of the {@link Plan}.
 *
 * @param skipReason why it is not made, unless it is
 */
public record TestRun(
    Test test, Implementation implementation, Status status, @Nullable String skipReason) {
  /** Whether the run is made. One that is not selected has no result, and is in no report. */
  public enum Status {
    RUN,
    SKIPPED,
    GATE_CLOSED,
    NOT_SELECTED
  }

  public static final String GATE_CLOSED = "gate closed";

  public static TestRun of(Test test, Implementation implementation) {
    return new TestRun(test, implementation, Status.RUN, null);
  }

  public TestRun skipped(String reason) {
    return new TestRun(test, implementation, Status.SKIPPED, reason);
  }

  public TestRun withGateClosed() {
    return new TestRun(test, implementation, Status.GATE_CLOSED, GATE_CLOSED);
  }

  public TestRun unselected() {
    return new TestRun(test, implementation, Status.NOT_SELECTED, "not selected");
  }

  /** Identifies a run, from one round or job to the next. */
  public record Key(TestId id, String implementation) {}

  public Key key() {
    return new Key(test.id(), implementation.name());
  }

  /** Such as "spec.md:12 on awk". */
  public String describe() {
    return test.location() + " on " + implementation.name();
  }

  public TestContent content() {
    return test.reader().readFor(implementation.name());
  }

  public List<String> arguments() {
    return Lists.concat(test.settings().arguments(), content().arguments());
  }

  public Expectation expectation() {
    return content().expectation();
  }

  /** This run with its files read, so that a later change to them does not affect it. */
  public TestRun snapshot() {
    return withTest(test.withContent(content()));
  }

  public boolean isSkipped() {
    return status != Status.RUN;
  }

  public boolean gateClosed() {
    return status == Status.GATE_CLOSED;
  }

  public TestRun withTest(Test other) {
    return new TestRun(other, implementation, status, skipReason);
  }
}
