package dev.falderal;

import dev.falderal.model.TestRun;
import java.nio.file.Path;
import java.util.List;

/** One test on one implementation. */
public final class Case {
  private final TestRun run;

  Case(TestRun run) {
    this.run = run;
  }

  TestRun run() {
    return run;
  }

  /** {@return the document that holds the test} */
  public Path file() {
    return Path.of(run.test().location().file());
  }

  /** {@return the test's first line, counted from 1} */
  public int line() {
    return run.test().location().line();
  }

  /** {@return the headings above the test, outermost first} */
  public List<String> headings() {
    return run.test().headings();
  }

  /** {@return the paragraph before the test or else the start of its body, on one line} */
  public String summary() {
    return run.test().summary();
  }

  /** {@return the name of the functionality under test} */
  public String functionality() {
    return run.test().functionality();
  }

  /** {@return the name of the implementation} */
  public String implementation() {
    return run.implementation().name();
  }

  @Override
  public String toString() {
    return run.describe();
  }
}
