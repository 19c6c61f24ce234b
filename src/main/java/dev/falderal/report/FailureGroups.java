package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Groups failures, so that a report need not say the same thing twice. */
final class FailureGroups {
  /** Two tests may well meet the same error for reasons of their own. */
  private static final int MIN_TESTS_WITH_ONE_CAUSE = 3;

  private FailureGroups() {}

  /** The results of one test, grouped by what went wrong. */
  static Collection<List<RunResult>> alike(List<RunResult> ofOneTest) {
    return Lists.group(
            ofOneTest,
            it -> Arrays.asList(it.verdict(), it.headline(), it.mismatch(), it.run().arguments()))
        .values();
  }

  /** Some of the results, in groups that are {@link #alike}. */
  static List<List<RunResult>> of(SuiteResults suite, Predicate<RunResult> isWanted) {
    return suite.byTest().stream()
        .flatMap(results -> alike(Lists.filter(results, isWanted)).stream())
        .toList();
  }

  /** Groups the failures that ended with the same error. Any other is a group by itself. */
  static List<List<List<RunResult>>> byCause(List<List<RunResult>> failures) {
    Map<List<String>, List<List<RunResult>>> causes = Lists.group(failures, FailureGroups::cause);
    List<List<List<RunResult>>> groups = new ArrayList<>();
    Set<List<String>> listed = new HashSet<>();
    for (List<RunResult> failure : failures) {
      List<String> cause = cause(failure);
      List<List<RunResult>> same = causes.getOrDefault(cause, List.of());
      if (cause.isEmpty() || same.size() < MIN_TESTS_WITH_ONE_CAUSE) {
        groups.add(List.of(failure));
      } else if (listed.add(cause)) {
        groups.add(same);
      }
    }
    return groups;
  }

  /** The key by which failures are grouped. It is empty unless the run ended with an error. */
  private static List<String> cause(List<RunResult> alike) {
    RunResult first = alike.get(0);
    boolean died =
        first.isMismatch()
            && !first.isKnown()
            && !first.countsAsSuccess()
            && !first.test().needsAgreement();
    return died
        ? List.of(
            RunResult.implementationNames(alike), first.headline(), first.errorWithoutFileNames())
        : List.of();
  }
}
