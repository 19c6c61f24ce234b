package dev.falderal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.model.ResultChanges;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The matrix and the failures, for a job summary. */
record MarkdownReport(ResultChanges changes) implements Report {
  // GitHub drops a summary of more than 1 MiB. These are in bytes, and leave room for the rest.
  private static final int ROOM_FOR_SECTIONS = 500_000;
  private static final int ROOM_FOR_FAILURES = 400_000;
  private static final int ROOM_FOR_CHANGES = 20_000;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    out.write("## Conformance\n\n" + SummaryText.withKnownFailures(suite.counts()) + "\n\n");
    if (!suite.isComplete()) {
      out.write("**" + escape(SummaryText.whyIncomplete(suite)) + "**\n\n");
    }
    writeChanges(out);
    writeMatrix(ResultMatrix.of(suite), out);
    for (String skips : SummaryText.skips(suite)) {
      out.write("\nSkipped: " + escape(skips) + "\n");
    }
    List<RunResult> failures =
        suite.results().stream().filter(it -> it.verdict().isFailure()).toList();
    out.write(failures.isEmpty() ? "" : "\n## Failures\n");
    int leftOut = writeWhatFits(failures, MarkdownReport::failure, ROOM_FOR_FAILURES, out);
    if (leftOut > 0) {
      out.write("\n" + Texts.count(leftOut, "more failure") + " did not fit here.\n");
    }
  }

  private void writeChanges(Writer out) throws IOException {
    out.write(changes.hasBaseline() ? escape(changes.summary()) + "\n\n" : "");
    for (Map.Entry<String, List<RunResult>> list : changes.sinceBaseline().entrySet()) {
      out.write("**" + list.getKey() + "**\n\n");
      Function<RunResult, String> item = it -> "- At " + escape(SummaryText.runAndTitle(it)) + "\n";
      int leftOut = writeWhatFits(list.getValue(), item, ROOM_FOR_CHANGES, out);
      out.write(leftOut > 0 ? "- and " + leftOut + " more\n\n" : "\n");
    }
  }

  /** Returns how many of the items were left out. */
  private static <T> int writeWhatFits(
      List<T> items, Function<T, String> format, int bytes, Writer out) throws IOException {
    int room = bytes;
    for (int i = 0; i < items.size(); i++) {
      String text = format.apply(items.get(i));
      room -= text.getBytes(UTF_8).length;
      if (room < 0) {
        return items.size() - i;
      }
      out.write(text);
    }
    return 0;
  }

  private static void writeMatrix(ResultMatrix matrix, Writer out) throws IOException {
    out.write(row("Section", matrix.scores().keySet().stream().map(MarkdownReport::escape)));
    out.write(row("---", matrix.scores().keySet().stream().map(name -> "---:")));
    int shared = matrix.sections().isEmpty() ? 0 : matrix.sections().get(0).path().size() - 1;
    List<ResultSection> sections =
        matrix.sections().stream()
            .flatMap(ResultSection::withDescendants)
            .filter(it -> !it.ownResults().isEmpty())
            .toList();
    Function<ResultSection, String> format =
        it ->
            row(
                escape(String.join(" › ", it.path().subList(shared, it.path().size()))),
                matrix.ownRow(it).values().stream().map(ResultMatrix::cell));
    int leftOut = writeWhatFits(sections, format, ROOM_FOR_SECTIONS, out);
    if (leftOut > 0) {
      out.write(row(Texts.count(leftOut, "more section") + " did not fit here", Stream.empty()));
    }
    out.write(
        row(
            "**Total**",
            matrix.scores().values().stream()
                .map(counts -> "**" + ResultMatrix.cell(counts) + "**")));
  }

  private static String row(String first, Stream<String> cells) {
    return Stream.concat(Stream.of(first), cells).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String failure(RunResult result) {
    Test test = result.test();
    FailureDetails explanation = FailureDetails.withTest(result);
    StringBuilder entry = new StringBuilder();
    entry.append("\n### ").append(escape(result.implementation().name() + ": " + test.title()));
    entry.append("\n\nAt " + escape(test.location() + ": " + explanation.headline()) + "\n");
    for (FailureDetails.Part part : explanation.parts()) {
      String text =
          part.rows().stream().map(row -> row.text() + "\n").collect(Collectors.joining());
      String fence = "```";
      while (text.contains(fence)) {
        fence += "`";
      }
      boolean isDiff = part.rows().stream().anyMatch(row -> !row.kind().sign.isEmpty());
      entry.append("\n" + part.label() + ":\n\n");
      entry.append(fence + (isDiff ? "diff\n" : "text\n") + text + fence + "\n");
    }
    return entry.toString();
  }

  private static String escape(String text) {
    return Texts.oneLine(text, 500)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replaceAll("[\\\\`*_\\[\\]|~$#@]", "\\\\$0");
  }
}
