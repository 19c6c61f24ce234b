package dev.falderal.report;

import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.report.TerminalStyle.Color;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report for someone at a terminal. */
record PrettyReport(TerminalStyle style) implements Report {
  private static final String INDENT = "  ";
  private static final int MIN_WIDTH = 20;
  private static final int MAX_PLACES = 100;
  private static final int MAX_UNDERLINED = 40;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    for (List<List<RunResult>> sameCause : FailureGroups.byCause(suite)) {
      writeFailure(sameCause.get(0), out);
      writeOtherPlaces(sameCause.subList(1, sameCause.size()), out);
      out.write('\n');
    }
    for (String skips : SummaryText.skips(suite)) {
      out.write(wrap("", Color.FAINT, "– skipped " + skips));
    }
    writeScores(suite, out);
    VerdictCounts counts = suite.counts();
    if (!suite.isComplete()) {
      out.write(wrap("", Color.YELLOW, SummaryText.whyIncomplete(suite)));
    }
    out.write(
        style.paint(suite.isSuccess() ? Color.GREEN : Color.RED, SummaryText.line(counts)) + "\n");
  }

  private void writeFailure(List<RunResult> alike, Writer out) throws IOException {
    Test test = alike.get(0).test();
    String names = RunResult.implementationNames(alike);
    FailureDetails explanation = FailureDetails.withTest(alike.get(0));
    String place = style.paint(Color.BOLD, test.location().toString());
    out.write(
        style.paint(Color.RED, "✗ ") + place + " on " + style.paint(Color.BOLD, names) + "\n");
    out.write(wrap(INDENT, Color.PLAIN, titleAddsNothing(test) ? "" : test.title()));
    out.write(wrap(INDENT, Color.RED, explanation.headline()));
    for (FailureDetails.Part part : explanation.parts()) {
      out.write(INDENT + style.paint(Color.FAINT, part.label() + ":") + "\n");
      for (DiffLine row : part.rows()) {
        out.write(INDENT + INDENT + paint(row, isOneChange(part)) + "\n");
      }
    }
    String rerun = style.rerun().forTest(alike);
    if (!rerun.isEmpty()) {
      out.write(INDENT + style.paint(Color.FAINT, "rerun: ") + Texts.visible(rerun) + "\n");
    }
  }

  /** Whether the title only repeats the start of the body, or the name of the file. */
  private static boolean titleAddsNothing(Test test) {
    return (test.headings().isEmpty() && test.origin().caption().get().paragraph().isEmpty())
        || Location.plain(test.title()).equals(test.location().plainFile());
  }

  private void writeOtherPlaces(List<List<RunResult>> failures, Writer out) throws IOException {
    if (!failures.isEmpty()) {
      String places =
          failures.stream()
              .limit(MAX_PLACES)
              .map(it -> it.get(0).test().location().toString())
              .collect(Collectors.joining(", "));
      String count = Texts.count(failures.size(), "more test");
      String rest =
          failures.size() > MAX_PLACES ? ", and " + (failures.size() - MAX_PLACES) + " more" : "";
      out.write(wrap(INDENT, Color.RED, count + " failed with the same error:"));
      out.write(wrap(INDENT + INDENT, Color.PLAIN, places + rest));
    }
  }

  private static boolean isOneChange(FailureDetails.Part part) {
    return part.rows().stream().filter(row -> row.spans().size() > 1).count() <= 2;
  }

  private String paint(DiffLine row, boolean mayUnderline) {
    Color color =
        switch (row.kind()) {
          case PLAIN, SAME -> Color.PLAIN;
          case EXPECTED -> Color.RED;
          case ACTUAL -> Color.GREEN;
          case REMARK -> Color.FAINT;
        };
    Color marked = color == Color.RED ? Color.MARKED_RED : Color.MARKED_GREEN;
    StringBuilder line = new StringBuilder(style.paint(color, row.kind().sign));
    StringBuilder carets = new StringBuilder(" ");
    for (int i = 0; i < row.spans().size(); i++) {
      String span = row.spans().get(i);
      line.append(style.paint(i % 2 == 0 ? color : marked, span));
      carets.append(
          (i % 2 == 0 ? " " : "^").repeat(span.codePoints().map(PrettyReport::width).sum()));
    }
    // Without colour the changed words of one short line are underlined, where they are under
    // half of it.
    String underline = carets.toString().stripTrailing();
    boolean helps =
        mayUnderline
            && !style.colored()
            && !underline.isEmpty()
            && 2 * underline.replace(" ", "").length() < carets.length()
            && carets.length() <= Math.min(MAX_UNDERLINED, style.columns() - 2 * INDENT.length());
    return helps ? line + "\n" + INDENT + INDENT + underline : line.toString();
  }

  /** The columns that a terminal usually gives a character. */
  private static int width(int c) {
    boolean wide =
        (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff);
    return Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
  }

  private void writeScores(SuiteResults suite, Writer out) throws IOException {
    Map<String, List<RunResult>> implementations = suite.byImplementation();
    int nameWidth = implementations.keySet().stream().mapToInt(String::length).max().orElse(1);
    int mostRuns = implementations.values().stream().mapToInt(List::size).max().orElse(1);
    int scoreWidth = 1 + 2 * Integer.toString(mostRuns).length();
    for (Map.Entry<String, List<RunResult>> implementation : implementations.entrySet()) {
      VerdictCounts counts = VerdictCounts.of(implementation.getValue());
      Verdict verdict = counts.verdict();
      Color color =
          verdict == Verdict.PASS ? Color.GREEN : verdict.isFailure() ? Color.RED : Color.YELLOW;
      String score = counts.passes() + "/" + counts.runs();
      String name = implementation.getKey();
      String row =
          name + " ".repeat(nameWidth - name.length() + 2 + scoreWidth - score.length()) + score;
      String nonPasses = SummaryText.nonPasses(counts);
      out.write(
          style.paint(color, ResultMatrix.symbol(verdict)) + " " + style.paint(Color.PLAIN, row));
      boolean fits = row.length() + nonPasses.length() + 4 <= style.columns();
      out.write(
          nonPasses.isEmpty()
              ? "\n"
              : fits
                  ? INDENT + style.paint(color, nonPasses) + "\n"
                  : "\n" + wrap(INDENT, color, nonPasses));
    }
  }

  /** Breaks prose between its words to fit the terminal. Programs' text is never broken. */
  private String wrap(String indent, Color color, String text) {
    int width = Math.max(MIN_WIDTH, style.columns() - indent.length());
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?<=\\S)(?=\\s|$)|\\S+")
        .matcher(Texts.visible(text))
        .results()
        .map(line -> indent + style.paint(color, line.group()) + "\n")
        .collect(Collectors.joining());
  }
}
