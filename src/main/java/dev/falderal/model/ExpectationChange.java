package dev.falderal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * What an update is to make of one test. Both maps are keyed by the names of the implementations
 * whose results decide it.
 *
 * @param notRun the other implementations, whose expectations must stay if they can
 */
public record ExpectationChange(
    Test test,
    Map<String, Expectation> before,
    Map<String, Expectation> after,
    List<String> notRun) {
  public Expectation before(String implementation) {
    return requireNonNull(before.get(implementation));
  }

  public Expectation after(String implementation) {
    return requireNonNull(after.get(implementation));
  }

  /** The new expectation, for a writer that keeps one for all the implementations. */
  public Expectation common() {
    return after.values().iterator().next();
  }

  /** Whether it leaves the implementations with different expectations. */
  public boolean separatesImplementations() {
    return after.values().stream().map(Expectation::describe).distinct().count() > 1;
  }

  /** Whether two tests that share a file want the same of it. */
  public boolean wantsTheSameAs(ExpectationChange other) {
    return after.keySet().equals(other.after.keySet())
        && after.keySet().stream().allMatch(it -> after(it).asksTheSameAs(other.after(it)));
  }
}
