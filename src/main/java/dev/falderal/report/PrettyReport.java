package dev.falderal.report;

import dev.falderal.model.Result;
import dev.falderal.model.Tally;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import dev.falderal.model.Transcript;
import dev.falderal.model.Verdict;
import dev.falderal.report.Style.Ink;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report for someone at a terminal. */
final class PrettyReport implements Report {
  private static final String INDENT = "  ";
  private static final int NARROWEST = 20;

  private final Style style;

  PrettyReport(Style style) {
    this.style = style;
  }

  @Override
  public void write(Transcript transcript, Writer out) throws IOException {
    for (List<Result> results : transcript.byTest()) {
      List<Result> failures = results.stream().filter(it -> it.verdict().isFailure()).toList();
      for (List<Result> alike :
          Transcript.group(failures, it -> List.of(Explanation.headline(it), it.actual()))
              .values()) {
        writeFailure(alike, out);
      }
    }
    writeScores(transcript, out);
    Tally tally = transcript.tally();
    if (!transcript.isComplete()) {
      out.write(wrap("", Ink.YELLOW, Totals.INCOMPLETE));
    }
    out.write(style.paint(transcript.isSuccess() ? Ink.GREEN : Ink.RED, Totals.line(tally)) + "\n");
  }

  private void writeFailure(List<Result> alike, Writer out) throws IOException {
    Test test = alike.get(0).test();
    String names = Result.implementationNames(alike);
    Explanation explanation = Explanation.of(alike.get(0)).after(test);
    out.write(
        style.paint(Ink.RED, "✗ ")
            + style.paint(Ink.BOLD, test.location().toString())
            + " on "
            + style.paint(Ink.BOLD, names)
            + "\n");
    out.write(wrap(INDENT, Ink.PLAIN, String.join(" > ", test.headings())));
    out.write(
        wrap(
            INDENT,
            Ink.FAINT,
            test.origin().caption().get().paragraph().isEmpty() ? "" : test.summary()));
    out.write(wrap(INDENT, Ink.RED, explanation.headline()));
    for (Explanation.Part part : explanation.parts()) {
      out.write(INDENT + style.paint(Ink.FAINT, part.label() + ":") + "\n");
      for (Row row : part.rows()) {
        out.write(INDENT + INDENT + paint(row) + "\n");
      }
    }
    String rerun = style.rerun().apply(alike);
    out.write(
        rerun.isEmpty()
            ? "\n"
            : INDENT + style.paint(Ink.FAINT, "rerun: ") + style.paint(Ink.PLAIN, rerun) + "\n\n");
  }

  private String paint(Row row) {
    Ink ink =
        switch (row.kind()) {
          case PLAIN, SAME -> Ink.PLAIN;
          case EXPECTED -> Ink.RED;
          case ACTUAL -> Ink.GREEN;
          case REMARK -> Ink.FAINT;
        };
    Ink marked = ink == Ink.RED ? Ink.MARKED_RED : Ink.MARKED_GREEN;
    StringBuilder line = new StringBuilder(style.paint(ink, row.kind().sign));
    StringBuilder carets = new StringBuilder(" ");
    for (int i = 0; i < row.spans().size(); i++) {
      String span = row.spans().get(i);
      line.append(style.paint(i % 2 == 0 ? ink : marked, span));
      carets.append(
          (i % 2 == 0 ? " " : "^").repeat(span.codePoints().map(PrettyReport::width).sum()));
    }
    // Without colour the changed words are underlined, where they are not the whole line.
    String underline = carets.toString().stripTrailing();
    boolean helps =
        !style.colour()
            && !underline.isEmpty()
            && carets.lastIndexOf(" ") > 0
            && carets.length() + 2 * INDENT.length() <= style.columns();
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

  private void writeScores(Transcript transcript, Writer out) throws IOException {
    Map<String, List<Result>> implementations = transcript.byImplementation();
    int nameWidth = implementations.keySet().stream().mapToInt(String::length).max().orElse(1);
    int scoreWidth =
        1
            + 2
                * implementations.values().stream()
                    .mapToInt(it -> Integer.toString(it.size()).length())
                    .max()
                    .orElse(1);
    for (Map.Entry<String, List<Result>> implementation : implementations.entrySet()) {
      Tally tally = Tally.of(implementation.getValue());
      Verdict verdict = tally.verdict();
      Ink ink = verdict == Verdict.PASS ? Ink.GREEN : verdict.isFailure() ? Ink.RED : Ink.YELLOW;
      String score = tally.passes() + "/" + tally.runs();
      String name = implementation.getKey();
      String row =
          name + " ".repeat(nameWidth - name.length() + 2 + scoreWidth - score.length()) + score;
      String exceptions = Totals.exceptions(tally);
      out.write(style.paint(ink, Matrix.symbol(verdict)) + " " + style.paint(Ink.PLAIN, row));
      boolean fits = row.length() + exceptions.length() + 4 <= style.columns();
      out.write(
          exceptions.isEmpty()
              ? "\n"
              : fits
                  ? INDENT + style.paint(ink, exceptions) + "\n"
                  : "\n" + wrap(INDENT, ink, exceptions));
    }
  }

  /** Breaks prose between its words to fit the terminal. Programs' text is never broken. */
  private String wrap(String indent, Ink ink, String text) {
    int width = Math.max(NARROWEST, style.columns() - indent.length());
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?<=\\S)(?=\\s|$)|\\S+")
        .matcher(Texts.visible(text))
        .results()
        .map(line -> indent + style.paint(ink, line.group()) + "\n")
        .collect(Collectors.joining());
  }
}
