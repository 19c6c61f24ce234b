package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.report.TerminalStyle.Color;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Shows someone with many failures where they stand, and which section to work on next. */
record SectionTable(TerminalStyle style) {
  private static final String INDENT = TerminalStyle.INDENT;
  private static final int MIN_FAILURES = 10;

  /** Sections are split into their subsections until there are this many. */
  private static final int ENOUGH_SECTIONS = 10;

  private static final int MAX_ROWS = 20;

  private record Row(List<String> path, List<RunResult> results, VerdictCounts counts) {
    double share() {
      return (double) counts.passes() / counts.runs();
    }
  }

  /** Writes nothing if the implementation has few failures, or its tests have no sections. */
  void write(String implementation, List<RunResult> results, Writer out) throws IOException {
    if (VerdictCounts.of(results).mismatches() < MIN_FAILURES) {
      return;
    }
    List<RunResult> made = Lists.filter(results, it -> !it.run().isSkipped());
    int depth = depth(made);
    List<Row> rows = new ArrayList<>();
    Lists.group(made, it -> sectionOf(it.test(), depth))
        .forEach((path, inside) -> rows.add(new Row(path, inside, VerdictCounts.of(inside))));
    if (rows.size() < 2) {
      return;
    }

    Comparator<Row> worstFirst =
        Comparator.comparingDouble(Row::share).reversed().thenComparingInt(it -> it.counts.runs());
    List<Row> failing =
        rows.stream().filter(it -> it.counts.mismatches() > 0).sorted(worstFirst).toList();
    int shown = style.showsAll() ? failing.size() : Math.min(failing.size(), MAX_ROWS);
    out.write(
        style.wrap(
            "", Color.BOLD, "Sections where " + implementation + " fails, most complete first:"));
    int scoreWidth = score(made).length();
    int sharedNames = sharedNames(rows);
    for (Row row : failing.subList(0, shown)) {
      writeRow(row.results, scoreWidth, label(row.path, sharedNames), out);
    }
    writeTogether(failing.subList(shown, failing.size()), scoreWidth, "more failing section", out);
    writeTogether(
        Lists.filter(rows, it -> it.counts.mismatches() == 0), scoreWidth, "other section", out);
    writeCommand(failing.subList(0, shown), depth, sharedNames, out);
    out.write('\n');
  }

  /** How many names of a path make a section. Verdicts do not count, so it stays the same. */
  private static int depth(List<RunResult> results) {
    Set<List<String>> paths = Lists.distinct(results, it -> it.test().path());
    int deepest = paths.stream().mapToInt(List::size).max().orElse(1);
    return IntStream.range(1, deepest)
        .filter(depth -> Lists.distinct(paths, it -> start(it, depth)).size() >= ENOUGH_SECTIONS)
        .findFirst()
        .orElse(deepest);
  }

  private static List<String> sectionOf(Test test, int depth) {
    return start(test.path(), depth);
  }

  private static List<String> start(List<String> path, int length) {
    return path.subList(0, Math.min(length, path.size()));
  }

  /** How many names all the paths start with, which a label need not repeat. */
  private static int sharedNames(List<Row> rows) {
    return rows.stream().map(Row::path).reduce(Lists::commonStart).orElseThrow().size();
  }

  private static String label(List<String> path, int sharedNames) {
    return Texts.oneLine(
        String.join(" > ", path.subList(Math.min(sharedNames, path.size() - 1), path.size())),
        Texts.REPORT_LIMIT);
  }

  private static String score(List<RunResult> results) {
    return VerdictCounts.of(results).passes() + "/" + results.size();
  }

  private void writeTogether(List<Row> rows, int scoreWidth, String noun, Writer out)
      throws IOException {
    if (!rows.isEmpty()) {
      writeRow(
          rows.stream().flatMap(it -> it.results.stream()).toList(),
          scoreWidth,
          "in " + Texts.count(rows.size(), noun),
          out);
    }
  }

  private void writeRow(List<RunResult> results, int scoreWidth, String label, Writer out)
      throws IOException {
    VerdictCounts counts = VerdictCounts.of(results);
    Verdict verdict =
        counts.newFailures() > 0
            ? Verdict.FAIL
            : counts.passes() < counts.runs() ? Verdict.KNOWN_FAILURE : Verdict.PASS;
    String symbol = INDENT + verdict.symbol;
    String score = " ".repeat(1 + scoreWidth - score(results).length()) + score(results) + INDENT;
    out.write(
        style.paint(Color.of(verdict), symbol) + score + style.fit(label, symbol + score) + "\n");
  }

  /** Writes the rerun command of the first section that one can select. */
  private void writeCommand(List<Row> rows, int depth, int sharedNames, Writer out)
      throws IOException {
    for (Row row : rows) {
      List<String> headings = row.path.subList(1, row.path.size());
      Predicate<Test> isInSection = test -> sectionOf(test, depth).equals(row.path);
      String command = style.rerun().forSection(row.results, headings, isInSection);
      if (!command.isEmpty()) {
        out.write(
            style.wrap(INDENT, Color.FAINT, "To run only " + label(row.path, sharedNames) + ":"));
        boolean hasKnown = row.counts.count(Verdict.KNOWN_FAILURE) > 0;
        out.write(INDENT + INDENT + command + (hasKnown ? " -v" : "") + "\n");
        return;
      }
    }
  }
}
