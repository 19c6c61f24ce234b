package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.report.TerminalStyle.Color;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report for someone at a terminal. */
record PrettyReport(TerminalStyle style) implements Report {
  private static final String INDENT = TerminalStyle.INDENT;
  private static final int MAX_IN_FULL = 20;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    writeFailures(suite, out);
    for (Map.Entry<String, List<RunResult>> results : suite.byImplementation().entrySet()) {
      new SectionTable(style).write(results.getKey(), results.getValue(), out);
    }
    for (String skips : SummaryText.skips(suite)) {
      out.write(style.wrap("", Color.FAINT, "– skipped " + skips));
    }
    writeScores(suite, out);
    VerdictCounts counts = suite.counts();
    if (!suite.isComplete()) {
      out.write(style.wrap("", Color.YELLOW, SummaryText.whyIncomplete(suite)));
    }
    out.write(
        style.paint(suite.isSuccess() ? Color.GREEN : Color.RED, SummaryText.line(counts)) + "\n");
  }

  private void writeFailures(SuiteResults suite, Writer out) throws IOException {
    List<List<RunResult>> failures = new ArrayList<>();
    List<List<RunResult>> newPasses = new ArrayList<>();
    for (List<RunResult> alike : FailureGroups.all(suite)) {
      (alike.get(0).verdict() == Verdict.UNEXPECTED_PASS ? newPasses : failures).add(alike);
    }
    List<List<List<RunResult>>> causes =
        style.showsAll() ? Lists.map(failures, List::of) : FailureGroups.byCause(failures);
    int inFull = style.showsAll() ? causes.size() : Math.min(causes.size(), MAX_IN_FULL);
    PrettyFailure printer = new PrettyFailure(style);
    for (List<List<RunResult>> sameCause : causes.subList(0, inFull)) {
      printer.writeInFull(sameCause.get(0), out);
      printer.writeOtherPlaces(sameCause.subList(1, sameCause.size()), out);
      out.write('\n');
    }

    List<List<RunResult>> rest = causes.stream().skip(inFull).flatMap(List::stream).toList();
    String hint = rest.isEmpty() ? "" : "; -v shows them all in full";
    if (newPasses.isEmpty() && suite.counts().count(Verdict.KNOWN_FAILURE) == 0) {
      writeList("More failures (%s)" + hint + ":", rest, out);
    } else {
      writeList("Newly failing (%s)" + hint + ":", failures, out);
      writeList(
          "Newly passing (%s); --update-known-failures records unexpected passes:", newPasses, out);
    }
  }

  /** The heading has a place for the number of runs. */
  private void writeList(String heading, List<List<RunResult>> failures, Writer out)
      throws IOException {
    if (!failures.isEmpty()) {
      out.write(
          style.wrap(
              "", Color.BOLD, heading.formatted(failures.stream().mapToInt(List::size).sum())));
      for (List<RunResult> alike : failures) {
        new PrettyFailure(style).writeOnOneLine(alike, out);
      }
      out.write('\n');
    }
  }

  private void writeScores(SuiteResults suite, Writer out) throws IOException {
    Map<String, List<RunResult>> implementations = suite.byImplementation();
    int nameWidth = implementations.keySet().stream().mapToInt(String::length).max().orElse(1);
    int mostRuns = implementations.values().stream().mapToInt(List::size).max().orElse(1);
    int scoreWidth = 1 + 2 * Integer.toString(mostRuns).length();
    for (Map.Entry<String, List<RunResult>> implementation : implementations.entrySet()) {
      VerdictCounts counts = VerdictCounts.of(implementation.getValue());
      Verdict verdict = counts.verdict();
      Color color = Color.of(verdict);
      String score = counts.passes() + "/" + counts.runs();
      String name = implementation.getKey();
      String row =
          name + " ".repeat(nameWidth - name.length() + 2 + scoreWidth - score.length()) + score;
      String nonPasses = SummaryText.nonPasses(counts);
      out.write(style.paint(color, verdict.symbol) + " " + style.paint(Color.PLAIN, row));
      boolean fits = row.length() + nonPasses.length() + 4 <= style.columns();
      out.write(
          nonPasses.isEmpty()
              ? "\n"
              : fits
                  ? INDENT + style.paint(color, nonPasses) + "\n"
                  : "\n" + style.wrap(INDENT, color, nonPasses));
    }
  }
}
