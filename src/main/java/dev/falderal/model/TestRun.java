package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One test on one implementation. It is skipped if there is a skip reason. */
public record TestRun(Test test, Implementation implementation, @Nullable String skipReason) {
  public static final String GATE_CLOSED = "gate closed";

  /** Identifies a run, from one round or job to the next. */
  public record Key(String id, String implementation) {}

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
    return skipReason != null;
  }

  public boolean gateClosed() {
    return GATE_CLOSED.equals(skipReason);
  }

  public TestRun withTest(Test other) {
    return new TestRun(other, implementation, skipReason);
  }
}
