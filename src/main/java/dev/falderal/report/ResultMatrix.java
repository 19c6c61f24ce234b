package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How each implementation did, in all and in each section of the documents. */
record ResultMatrix(Map<String, VerdictCounts> scores, List<ResultSection> sections) {
  /** The sections start below the headings that every test shares. */
  static ResultMatrix of(SuiteResults suite) {
    Map<String, VerdictCounts> scores = new LinkedHashMap<>();
    suite
        .byImplementation()
        .forEach((name, results) -> scores.put(name, VerdictCounts.of(results)));
    List<ResultSection> sections = new ResultSection(List.of(), suite.results()).children();
    while (sections.size() == 1 && sections.get(0).ownResults().isEmpty()) {
      sections = sections.get(0).children();
    }
    return new ResultMatrix(scores, sections);
  }

  /** The counts of some results, for each implementation by its name. */
  Map<String, VerdictCounts> row(List<RunResult> results) {
    Map<String, List<RunResult>> cells = Lists.group(results, it -> it.implementation().name());
    Map<String, VerdictCounts> row = new LinkedHashMap<>(scores);
    row.replaceAll((name, total) -> VerdictCounts.of(cells.getOrDefault(name, List.of())));
    return row;
  }

  /** Such as "✗ 3/5", which reads without colour. */
  static String cell(VerdictCounts counts) {
    if (counts.runs() == 0) {
      return counts.counts().isEmpty() ? "–" : "skipped";
    }
    return counts.verdict().symbol + " " + counts.passes() + "/" + counts.runs();
  }

  /** Rounded down, so that only a perfect score is 100. */
  static int percent(VerdictCounts counts) {
    return counts.runs() == 0 ? 0 : (int) (100L * counts.passes() / counts.runs());
  }
}
