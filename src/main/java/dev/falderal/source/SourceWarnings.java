package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.text.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The warnings that more than one source gives, each of something that is left unchecked. */
final class SourceWarnings {
  private SourceWarnings() {}

  static Diagnostic statusIsIgnored(SourcePragma pragma) {
    return Diagnostic.warning(
        pragma.location(),
        "what these tests say of their exit status is not checked, because of `Exit statuses are ignored`");
  }

  /**
   * For a test that has an expectation, but perhaps not for every implementation that runs it.
   *
   * @param expectsOutput whether it has an output for any. If only some must fail, then that the
   *     others succeed is a real check.
   */
  static Optional<Diagnostic> onlyForOthers(
      Location test,
      List<String> running,
      Predicate<String> hasExpectation,
      boolean expectsOutput) {
    List<String> unchecked = Lists.filter(running, hasExpectation.negate());
    if (unchecked.isEmpty() || !(expectsOutput || unchecked.equals(running))) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning(
            test,
            "this test has an expectation only for other implementations, so on %s it need only succeed; add one, or skip it there"
                .formatted(String.join(", ", unchecked))));
  }

  static Diagnostic nothingLeft(Location pragma) {
    return Diagnostic.warning(
        pragma, "this pragma has no tests, because its `only` and `except` clauses leave none");
  }

  /**
   * For a pragma whose files have no line that gives an expectation. Beside files, a status is
   * optional.
   */
  static List<Diagnostic> unmatchedExpectations(FileClauses clauses) {
    String message =
        "no clause that gives an expectation matches a line of any of these files; check the regexes";
    return clauses.whereClauses().stream()
        .filter(
            it ->
                it.target().isExpectation()
                    || (it.status() != null && clauses.expectationFiles().isEmpty()))
        .limit(1)
        .map(it -> Diagnostic.warning(it.location(), message))
        .toList();
  }
}
