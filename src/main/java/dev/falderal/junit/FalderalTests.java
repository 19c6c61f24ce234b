package dev.falderal.junit;

import dev.falderal.Case;
import dev.falderal.CaseResult;
import dev.falderal.Suite;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * Turns a suite into dynamic tests.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; spec() {
 *   return FalderalTests.of(Suite.builder().documents(Path.of("spec.md")).build());
 * }
 * </pre>
 */
public final class FalderalTests {
  private static final AtomicInteger SUITES = new AtomicInteger();

  private static final AtomicInteger CASES = new AtomicInteger();

  private FalderalTests() {}

  /**
   * Makes a container for each document and heading, and a test for each case. A closed gate, a
   * known failure and each warning about the documents show as skipped.
   *
   * @param suite which is closed when JUnit closes the stream
   * @return what a {@code TestFactory} method should return
   */
  public static Stream<DynamicNode> of(Suite suite) {
    String caller =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .getCallerClass()
            .getName();
    String prefix = caller + "_" + SUITES.incrementAndGet() + "_";
    // The warnings come last and are asked for late, so that those of the runs are among them.
    Stream<DynamicNode> warnings =
        StreamSupport.stream(() -> suite.warnings().spliterator(), Spliterator.ORDERED, false)
            .map(FalderalTests::warning);
    return Stream.concat(nodes(suite, prefix, suite.cases(), 0).stream(), warnings)
        .onClose(suite::close);
  }

  /** The nodes of cases whose paths agree up to a depth, in document order. */
  private static List<DynamicNode> nodes(Suite suite, String prefix, List<Case> cases, int depth) {
    List<DynamicNode> nodes = new ArrayList<>();
    int start = 0;
    while (start < cases.size()) {
      Case first = cases.get(start);
      String group = group(first, depth);
      int end = start + 1;
      while (group != null && end < cases.size() && group.equals(group(cases.get(end), depth))) {
        end++;
      }
      nodes.add(
          group == null
              ? test(suite, prefix, first)
              : DynamicContainer.dynamicContainer(
                  group,
                  depth == 0 ? URI.create("class:" + className(prefix, first)) : null,
                  nodes(suite, prefix, cases.subList(start, end), depth + 1).stream()));
      start = end;
    }
    return nodes;
  }

  /** The name of a case's container at a depth, or null if it is not that deep. */
  private static @Nullable String group(Case testCase, int depth) {
    if (depth > testCase.headings().size()) {
      return null;
    }
    String name = depth == 0 ? testCase.file().toString() : testCase.headings().get(depth - 1);
    return name.isBlank() ? "untitled" : name;
  }

  private static DynamicNode test(Suite suite, String prefix, Case testCase) {
    String method = "line" + testCase.line() + "_" + CASES.incrementAndGet();
    return DynamicTest.dynamicTest(
        testCase.summary() + " (" + testCase + ")",
        URI.create("method:" + className(prefix, testCase) + "#" + method),
        () -> check(suite.run(testCase)));
  }

  private static void check(CaseResult result) {
    switch (result.verdict()) {
      case PASS -> {}
      case SKIPPED -> throw new TestAbortedException(result.reason());
      case KNOWN_FAILURE -> throw new TestAbortedException("known failure");
      case UNEXPECTED_PASS ->
          throw new AssertionFailedError(result + "; take it off the list of known failures");
      case FAIL, TIMEOUT, ERROR ->
          throw new AssertionFailedError(
              "%s: %s\nExpected %s\nActual %s"
                  .formatted(result, result.reason(), result.expected(), result.actual()),
              result.expected(),
              result.actual());
    }
  }

  private static DynamicNode warning(String text) {
    return DynamicTest.dynamicTest(text, () -> Assumptions.abort(text));
  }

  /**
   * Surefire counts tests by class and method name. With a file as their source, 3.5.3 counts none.
   * With the factory method as theirs, 3.2.5 counts them all as one. So each document is presented
   * as a class, and each case as a method.
   */
  private static String className(String prefix, Case testCase) {
    return prefix + testCase.file().toString().replaceAll("\\W", "_");
  }
}
