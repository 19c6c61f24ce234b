package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How each implementation did, in all and in each section of the documents. */
record ResultMatrix(Map<String, VerdictCounts> scores, List<Section> sections) {
  /**
   * The tests under one heading: its path without the common start, and counts by implementation.
   */
  record Section(List<String> path, Test first, List<VerdictCounts> tallies) {}

  static ResultMatrix of(SuiteResults suite) {
    Map<String, VerdictCounts> scores = new LinkedHashMap<>();
    suite
        .byImplementation()
        .forEach((name, results) -> scores.put(name, VerdictCounts.of(results)));
    Map<List<String>, List<RunResult>> groups =
        SuiteResults.group(suite.results(), result -> result.test().path());
    int common = commonLength(groups.keySet());
    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (path, results) -> {
          Map<String, List<RunResult>> cells =
              SuiteResults.group(results, result -> result.implementation().name());
          sections.add(
              new Section(
                  path.subList(Math.min(common, path.size() - 1), path.size()),
                  results.get(0).test(),
                  scores.keySet().stream()
                      .map(name -> VerdictCounts.of(cells.getOrDefault(name, List.of())))
                      .toList()));
        });
    return new ResultMatrix(scores, sections);
  }

  private static int commonLength(Collection<List<String>> paths) {
    List<String> common = paths.stream().findFirst().orElse(List.of());
    for (List<String> path : paths) {
      while (path.size() < common.size() || !path.subList(0, common.size()).equals(common)) {
        common = common.subList(0, common.size() - 1);
      }
    }
    return common.size();
  }

  /** Such as "✗ 3/5", which reads without colour. */
  static String cell(VerdictCounts counts) {
    if (counts.runs() == 0) {
      return counts.counts().isEmpty() ? "–" : "skipped";
    }
    return symbol(counts.verdict()) + " " + counts.passes() + "/" + counts.runs();
  }

  static String symbol(Verdict verdict) {
    return switch (verdict) {
      case SKIPPED -> "–";
      case PASS -> "✓";
      case KNOWN_FAILURE -> "○";
      case UNEXPECTED_PASS -> "!";
      case FAIL, TIMEOUT, ERROR -> "✗";
    };
  }

  /** Rounded down, so that only a perfect score is 100. */
  static int percent(VerdictCounts counts) {
    return counts.runs() == 0 ? 0 : (int) (100L * counts.passes() / counts.runs());
  }
}
