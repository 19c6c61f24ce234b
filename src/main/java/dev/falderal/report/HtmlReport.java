package dev.falderal.report;

import dev.falderal.io.Resources;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The conformance page: scores, the matrix, and the specification with its examples marked.
 *
 * @param script the URL of the script that keeps a live page up to date, or nothing
 * @param problems the errors that a live page shows above the last results
 */
public record HtmlReport(String script, List<String> problems) implements Report {
  private static final String LIVE_PARTS =
      "<p id=\"fa-offline\" hidden>falderal has stopped, so this page may be out of date.</p>\n<script src=\"{}\"></script>\n";

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    List<HtmlExample> examples = suite.byTest().stream().map(HtmlExample::of).toList();
    HtmlSpecification specification = new HtmlSpecification(suite.documents(), examples);
    boolean failed = suite.counts().failures() > 0 || !suite.isComplete() || !problems.isEmpty();
    String title = titleFor(specification.title());
    HtmlScoreboard scoreboard = new HtmlScoreboard(ResultMatrix.of(suite), specification);
    out.write(
        Html.of(
                Resources.read(HtmlReport.class, "page-start.html"),
                script.isEmpty() ? "" : "; script-src 'self'; connect-src 'self'",
                title,
                new Html(Resources.read(HtmlReport.class, "page.css")),
                failed ? "fail" : "pass",
                title,
                status(suite, examples.size(), failed),
                scoreboard.scores(),
                scoreboard.sections(),
                examples.size(),
                examples.stream().filter(HtmlExample::isFailing).count(),
                examples.stream().filter(HtmlExample::isDisputed).count())
            .markup());
    specification.write(out);
    Html liveParts = script.isEmpty() ? Html.EMPTY : Html.of(LIVE_PARTS, script);
    out.write(Html.of(Resources.read(HtmlReport.class, "page-end.html"), liveParts).markup());
  }

  private Html status(SuiteResults suite, int examples, boolean failed) {
    VerdictCounts counts = suite.counts();
    String nonPasses = SummaryText.nonPasses(counts);
    List<String> alerts = new ArrayList<>(problems);
    if (!problems.isEmpty() && examples > 0) {
      alerts.add("The results below are those of the last round that could be made.");
    }
    if (!suite.isComplete()) {
      alerts.add(SummaryText.whyIncomplete(suite));
    }
    if (!suite.scope().shard().equals(Shard.WHOLE)) {
      alerts.add("This is only shard " + suite.scope().shard() + " of the round.");
    }
    return Html.of(
        "<p id=\"fa-status\" role=\"status\"><b>{}</b> {} of {} passed, over {}{}.</p>{}",
        failed ? "✗" : "✓",
        counts.passes(),
        Texts.count(counts.planned(), "run"),
        Texts.count(examples, "test"),
        nonPasses.isEmpty() ? "" : "; " + nonPasses,
        alerts.isEmpty()
            ? Html.EMPTY
            : Html.of("<pre role=\"alert\">{}</pre>", String.join("\n", alerts)));
  }

  private static String titleFor(String document) {
    if (document.isEmpty()) {
      return "Conformance";
    }
    return document.toLowerCase(Locale.ROOT).contains("conformance")
        ? document
        : document + ": conformance";
  }
}
