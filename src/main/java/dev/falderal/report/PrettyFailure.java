package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.report.TerminalStyle.Color;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Shows one test that failed alike on some implementations, in full or on one line. */
record PrettyFailure(TerminalStyle style) {
  private static final String INDENT = TerminalStyle.INDENT;
  private static final int MAX_PLACES = 100;
  private static final int MAX_UNDERLINED = 40;

  void writeInFull(List<RunResult> alike, Writer out) throws IOException {
    Test test = alike.get(0).test();
    FailureDetails explanation = FailureDetails.withTest(alike.get(0));
    String names = style.paint(Color.BOLD, RunResult.implementationNames(alike));
    String place = style.paint(Color.BOLD, style.place(test));
    Verdict verdict = alike.get(0).verdict();
    String known = verdict == Verdict.KNOWN_FAILURE ? ", " + verdict.label : "";
    out.write(
        style.paint(Color.of(verdict), verdict.symbol + " ")
            + place
            + " on "
            + names
            + known
            + "\n");
    out.write(style.wrap(INDENT, Color.PLAIN, titleAddsNothing(test) ? "" : test.title()));
    out.write(style.wrap(INDENT, Color.RED, explanation.headline()));
    for (FailureDetails.Part part : explanation.parts()) {
      out.write(INDENT + style.paint(Color.FAINT, part.label() + ":") + "\n");
      for (DiffLine row : part.rows()) {
        out.write(INDENT + INDENT + paint(row, isOneChange(part)) + "\n");
      }
    }
    String rerun = style.rerun().forTest(alike);
    if (!rerun.isEmpty()) {
      out.write(INDENT + style.paint(Color.FAINT, "rerun: ") + rerun + "\n");
    }
  }

  /** The title is cut to fit. The place, the names and the reason never are, so a line may wrap. */
  void writeOnOneLine(List<RunResult> alike, Writer out) throws IOException {
    RunResult first = alike.get(0);

    String where =
        Texts.oneLine(
            style.place(first.test()) + " on " + RunResult.implementationNames(alike),
            Texts.REPORT_LIMIT);
    String reason =
        first.mismatch() == null
            ? ""
            : ": " + Texts.oneLine(first.mismatch().summary(), style.columns());
    String symbol = first.verdict().symbol + " ";
    String title =
        titleAddsNothing(first.test())
            ? ""
            : (reason.isEmpty() ? ": " : "; ") + first.test().summary();
    out.write(
        style.paint(
                first.verdict() == Verdict.UNEXPECTED_PASS
                    ? Color.YELLOW
                    : Color.of(first.verdict()),
                symbol)
            + where
            + style.paint(Color.FAINT, reason + style.fit(title, symbol + where + reason))
            + "\n");
  }

  /** Whether the title only repeats the start of the body, or the name of the file. */
  private static boolean titleAddsNothing(Test test) {
    return (test.headings().isEmpty() && test.origin().caption().get().paragraph().isEmpty())
        || test.titleIsFileName();
  }

  void writeOtherPlaces(List<List<RunResult>> failures, Writer out) throws IOException {
    if (!failures.isEmpty()) {
      String places =
          failures.stream()
              .limit(MAX_PLACES)
              .map(it -> style.place(it.get(0).test()))
              .collect(Collectors.joining(", "));
      String count = Texts.count(failures.size(), "more test");
      String rest =
          failures.size() > MAX_PLACES ? ", and " + (failures.size() - MAX_PLACES) + " more" : "";
      out.write(style.wrap(INDENT, Color.RED, count + " failed with the same error:"));
      out.write(style.wrap(INDENT + INDENT, Color.PLAIN, places + rest));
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
      carets.append((i % 2 == 0 ? " " : "^").repeat(TerminalStyle.width(span)));
    }
    // Without colour, the changed words of a short line get carets, if they are under half of it.
    String underline = carets.toString().stripTrailing();
    boolean helps =
        mayUnderline
            && !style.colored()
            && !underline.isEmpty()
            && 2 * underline.replace(" ", "").length() < carets.length()
            && carets.length() <= Math.min(MAX_UNDERLINED, style.columns() - 2 * INDENT.length());
    return helps ? line + "\n" + INDENT + INDENT + underline : line.toString();
  }
}
