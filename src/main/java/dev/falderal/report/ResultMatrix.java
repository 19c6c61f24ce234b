package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How each implementation did, in all and in each section of the documents. */
record ResultMatrix(Map<String, VerdictCounts> scores, List<Section> sections) {
  /**
   * The tests under one heading or folder, with their counts for each implementation. Its own
   * tallies leave out its children.
   */
  record Section(
      List<String> path,
      List<VerdictCounts> tallies,
      List<VerdictCounts> ownTallies,
      List<Section> children) {
    String name() {
      return path.get(path.size() - 1);
    }

    boolean hasOwnTests() {
      return ownTallies.stream().anyMatch(it -> !it.counts().isEmpty());
    }

    boolean hasFailures() {
      return tallies.stream().anyMatch(it -> it.failures() > 0);
    }

    /** This section and all those below it, in order. */
    Stream<Section> withDescendants() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Section::withDescendants));
    }
  }

  /** The sections start below the headings that every test shares. */
  static ResultMatrix of(SuiteResults suite) {
    Map<String, VerdictCounts> scores = new LinkedHashMap<>();
    suite
        .byImplementation()
        .forEach((name, results) -> scores.put(name, VerdictCounts.of(results)));
    List<Section> sections = sections(suite.results(), 1, scores.keySet());
    while (sections.size() == 1 && !sections.get(0).hasOwnTests()) {
      sections = sections.get(0).children();
    }
    return new ResultMatrix(scores, sections);
  }

  private static List<Section> sections(
      List<RunResult> results, int depth, Set<String> implementations) {
    List<Section> sections = new ArrayList<>();
    SuiteResults.group(results, it -> it.test().path().subList(0, depth))
        .forEach(
            (path, inside) -> {
              List<RunResult> deeper =
                  inside.stream().filter(it -> it.test().path().size() > depth).toList();
              sections.add(
                  new Section(
                      path,
                      tallies(inside, implementations),
                      tallies(
                          inside.stream().filter(it -> it.test().path().size() == depth).toList(),
                          implementations),
                      sections(deeper, depth + 1, implementations)));
            });
    return sections;
  }

  private static List<VerdictCounts> tallies(List<RunResult> results, Set<String> implementations) {
    Map<String, List<RunResult>> cells =
        SuiteResults.group(results, it -> it.implementation().name());
    return implementations.stream()
        .map(name -> VerdictCounts.of(cells.getOrDefault(name, List.of())))
        .toList();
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
