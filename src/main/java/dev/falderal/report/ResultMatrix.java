package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How each implementation did, in all and in each section of the documents.
 *
 * @param unfinished the runs with no result, by the path of each section that holds them
 */
record ResultMatrix(
    Map<String, VerdictCounts> scores,
    List<ResultSection> sections,
    Map<List<String>, List<TestRun>> unfinished) {
  /** The sections start below the headings that every test shares. */
  static ResultMatrix of(SuiteResults suite) {
    List<ResultSection> sections = new ResultSection(List.of(), suite.results()).children();
    while (sections.size() == 1 && sections.get(0).ownResults().isEmpty()) {
      sections = sections.get(0).children();
    }
    return new ResultMatrix(suite.scores(), sections, unfinishedBySection(suite));
  }

  private static Map<List<String>, List<TestRun>> unfinishedBySection(SuiteResults suite) {
    Map<List<String>, List<TestRun>> bySection = new HashMap<>();
    for (TestRun run : suite.unfinished()) {
      List<String> path = run.test().path();
      for (int length = 1; length <= path.size(); length++) {
        bySection.computeIfAbsent(path.subList(0, length), it -> new ArrayList<>()).add(run);
      }
    }
    return bySection;
  }

  /** The counts of a section with its subsections, for each implementation by its name. */
  Map<String, VerdictCounts> row(ResultSection section) {
    return row(section.results(), unfinished.getOrDefault(section.path(), List.of()));
  }

  /** Likewise without the subsections. */
  Map<String, VerdictCounts> ownRow(ResultSection section) {
    List<TestRun> inside = unfinished.getOrDefault(section.path(), List.of());
    return row(
        section.ownResults(), Lists.filter(inside, it -> it.test().path().equals(section.path())));
  }

  private Map<String, VerdictCounts> row(List<RunResult> results, List<TestRun> missing) {
    Map<String, VerdictCounts> own = VerdictCounts.byImplementation(results, missing);
    Map<String, VerdictCounts> row = new LinkedHashMap<>(scores);
    row.replaceAll((name, total) -> own.getOrDefault(name, VerdictCounts.NONE));
    return row;
  }

  /** Such as "✗ 3/5", which reads without colour. */
  static String cell(VerdictCounts counts) {
    if (counts.planned() == 0) {
      return counts.counts().isEmpty() ? "–" : "skipped";
    }
    return counts.verdict().symbol + " " + counts.passes() + "/" + counts.planned();
  }

  /** Rounded down, so that only a perfect score is 100. */
  static int percent(VerdictCounts counts) {
    return counts.planned() == 0 ? 0 : (int) (100L * counts.passes() / counts.planned());
  }
}
