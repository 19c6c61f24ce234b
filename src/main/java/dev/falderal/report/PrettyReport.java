package dev.falderal.report;

import dev.falderal.model.ResultChanges;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.report.TerminalStyle.Color;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The report for someone at a terminal. */
record PrettyReport(TerminalStyle style, ResultChanges changes) implements Report {
  private static final String INDENT = TerminalStyle.INDENT;
  private static final int MAX_IN_FULL = 20;
  private static final int MAX_CHANGES = 20;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    List<List<RunResult>> failures = FailureGroups.of(suite, this::isShown);
    List<List<RunResult>> rest = writeInFull(failures, out);
    String hint = rest.isEmpty() ? "" : "; -v shows them all in full";
    boolean hasKnown = suite.results().stream().anyMatch(RunResult::isKnown);
    if (!hasKnown) {
      writeList("More failures (%s)" + hint + ":", rest, Integer.MAX_VALUE, out);
    }
    for (Map.Entry<String, List<RunResult>> results : suite.byImplementation().entrySet()) {
      // A section that was cut short would look further along than it is.
      if (suite.isComplete()) {
        new SectionTable(style).write(results.getKey(), results.getValue(), out);
      }
    }
    for (String skips : SummaryText.skips(suite)) {
      out.write(style.wrap("", Color.FAINT, "– skipped " + skips));
    }
    writeChanges(suite, hasKnown, hint, out);
    writeScores(suite, out);
    VerdictCounts counts = suite.counts();
    if (!suite.isComplete()) {
      out.write(style.wrap("", Color.YELLOW, SummaryText.whyIncomplete(suite)));
    }
    out.write(
        style.paint(suite.isSuccess() ? Color.GREEN : Color.RED, SummaryText.line(counts)) + "\n");
  }

  private boolean isShown(RunResult result) {
    return result.isMismatch()
        && (!result.isKnown() || style.showsAll() || style.isNamed().test(result.test()));
  }

  /** Returns the failures for which there was no room. */
  private List<List<RunResult>> writeInFull(List<List<RunResult>> failures, Writer out)
      throws IOException {
    List<List<List<RunResult>>> causes =
        style.showsAll() ? Lists.map(failures, List::of) : FailureGroups.byCause(failures);
    int inFull = style.showsAll() ? causes.size() : Math.min(causes.size(), MAX_IN_FULL);
    PrettyFailure printer = new PrettyFailure(style);
    for (List<List<RunResult>> sameCause : causes.subList(0, inFull)) {
      printer.writeInFull(sameCause.get(0), out);
      printer.writeOtherPlaces(sameCause.subList(1, sameCause.size()), out);
      out.write('\n');
    }

    return causes.stream().skip(inFull).flatMap(List::stream).toList();
  }

  /** Beside known failures, every other failure is new, and so is every unexpected pass. */
  private void writeChanges(SuiteResults suite, boolean hasKnown, String hint, Writer out)
      throws IOException {
    Set<RunResult> changed = Collections.newSetFromMap(new IdentityHashMap<>());
    changed.addAll(changes.newlyFailing());
    changed.addAll(changes.newlyPassing());
    if (hasKnown) {
      changed.addAll(Lists.filter(suite.results(), it -> it.verdict().isFailure()));
    }
    if (!changed.isEmpty()) {
      int limit = hasKnown || style.showsAll() ? Integer.MAX_VALUE : MAX_CHANGES;
      boolean isUnexpected = suite.counts().count(Verdict.UNEXPECTED_PASS) > 0;
      String advice = isUnexpected ? "; --prune-known-failures records unexpected passes" : "";
      writeList(
          "Newly failing (%s)" + (hasKnown ? hint : "") + ":",
          FailureGroups.of(suite, it -> it.isMismatch() && changed.contains(it)),
          limit,
          out);
      writeList(
          "Newly passing (%s)" + advice + ":",
          FailureGroups.of(suite, it -> !it.isMismatch() && changed.contains(it)),
          limit,
          out);
    }
    if (changes.hasBaseline()) {
      out.write(style.wrap("", Color.PLAIN, changes.summary()));
    }
  }

  /** The heading has a place for the number of runs. */
  private void writeList(String heading, List<List<RunResult>> tests, int limit, Writer out)
      throws IOException {
    if (tests.isEmpty()) {
      return;
    }
    out.write(
        style.wrap("", Color.BOLD, heading.formatted(tests.stream().mapToInt(List::size).sum())));
    for (List<RunResult> alike : tests.subList(0, Math.min(limit, tests.size()))) {
      new PrettyFailure(style).writeOnOneLine(alike, out);
    }
    if (tests.size() > limit) {
      String more = Texts.count(tests.size() - limit, "more test");
      out.write(style.wrap(INDENT, Color.FAINT, "and " + more));
    }
    out.write('\n');
  }

  private void writeScores(SuiteResults suite, Writer out) throws IOException {
    Map<String, VerdictCounts> scores = suite.scores();
    int nameWidth = scores.keySet().stream().mapToInt(String::length).max().orElse(1);
    int mostRuns =
        scores.values().stream()
            .mapToInt(it -> it.planned() + it.count(Verdict.SKIPPED))
            .max()
            .orElse(1);
    int scoreWidth = 1 + 2 * Integer.toString(mostRuns).length();
    for (Map.Entry<String, VerdictCounts> implementation : scores.entrySet()) {
      VerdictCounts counts = implementation.getValue();
      Verdict verdict = counts.verdict();
      Color color = Color.of(verdict);
      String score = counts.passes() + "/" + counts.planned();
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
