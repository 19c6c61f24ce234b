package dev.falderal.junit;

import dev.falderal.Case;
import dev.falderal.CaseResult;
import dev.falderal.Suite;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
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
  private FalderalTests() {}

  /**
   * Makes a container for each document and heading, and a test for each case. A closed gate, a
   * known failure and each warning about the documents show as skipped.
   *
   * @param suite which is closed when JUnit closes the stream
   * @return what a {@code TestFactory} method should return
   */
  public static Stream<DynamicNode> of(Suite suite) {
    // The warnings come last and are asked for late, so that those of the runs are among them.
    Stream<DynamicNode> warnings =
        StreamSupport.stream(() -> suite.warnings().spliterator(), Spliterator.ORDERED, false)
            .map(FalderalTests::warning);
    return Stream.concat(nodes(suite, suite.cases(), 0).stream(), warnings).onClose(suite::close);
  }

  /** The nodes of cases whose paths agree up to a depth, in document order. */
  private static List<DynamicNode> nodes(Suite suite, List<Case> cases, int depth) {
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
              ? test(suite, first)
              : DynamicContainer.dynamicContainer(
                  group,
                  source(first),
                  nodes(suite, cases.subList(start, end), depth + 1).stream()));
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

  private static DynamicNode test(Suite suite, Case testCase) {
    String name =
        testCase.summary() + " (line " + testCase.line() + ", " + testCase.implementation() + ")";
    return DynamicTest.dynamicTest(name, source(testCase), () -> check(suite.run(testCase)));
  }

  private static void check(CaseResult result) {
    switch (result.verdict()) {
      case PASS -> {}
      case SKIPPED ->
          throw new TestAbortedException(
              "the gate of " + result.testCase().implementation() + " is closed");
      case KNOWN_FAILURE -> throw new TestAbortedException("known failure");
      case UNEXPECTED_PASS ->
          throw new AssertionFailedError(result + "; take it off the list of known failures");
      case FAIL, TIMEOUT, ERROR ->
          throw new AssertionFailedError(
              result + "\nExpected " + result.expected() + "\nActual " + result.actual(),
              result.expected(),
              result.actual());
    }
  }

  private static DynamicNode warning(String text) {
    return DynamicTest.dynamicTest(text, () -> Assumptions.abort(text));
  }

  private static URI source(Case testCase) {
    return URI.create(testCase.file().toAbsolutePath().toUri() + "?line=" + testCase.line());
  }
}
