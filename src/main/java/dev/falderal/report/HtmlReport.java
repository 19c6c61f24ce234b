package dev.falderal.report;

import dev.falderal.io.Resources;
import dev.falderal.model.Shard;
import dev.falderal.model.Tally;
import dev.falderal.model.Texts;
import dev.falderal.model.Transcript;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The conformance page: scores, the matrix, and the specification with its examples marked. */
public final class HtmlReport implements Report {
  private final Html script;
  private final List<String> problems;

  HtmlReport() {
    this("", List.of());
  }

  /**
   * A page for a server.
   *
   * @param script the address of a script for it to load, or nothing
   * @param problems why the results shown are not those of the documents as they are now
   */
  public HtmlReport(String script, List<String> problems) {
    this.script =
        script.isEmpty()
            ? Html.EMPTY
            : Html.of(
                "<p id=\"fa-offline\" hidden>falderal has stopped, so this page may be out of date.</p>\n<script src=\"{}\"></script>\n",
                script);
    this.problems = problems;
  }

  @Override
  public void write(Transcript transcript, Writer out) throws IOException {
    Matrix matrix = Matrix.of(transcript);
    List<Example> examples = transcript.byTest().stream().map(Example::new).toList();
    Specification specification = new Specification(transcript.documents(), examples);
    boolean failed =
        transcript.tally().failures() > 0 || !transcript.isComplete() || !problems.isEmpty();
    String title =
        specification.title().isEmpty() ? "Conformance" : specification.title() + ": conformance";
    out.write(
        Html.of(
                Resources.read(HtmlReport.class, "page.html"),
                script.equals(Html.EMPTY) ? "" : "; script-src 'self'; connect-src 'self'",
                title,
                new Html(Resources.read(HtmlReport.class, "page.css")),
                failed ? "fail" : "pass",
                title,
                status(transcript, examples.size(), failed),
                matrix.scores().entrySet().stream()
                    .map(score -> score(score.getKey(), score.getValue())),
                matrix.scores().keySet().stream()
                    .map(name -> Html.of("<th scope=\"col\">{}</th>", name)),
                matrix.sections().stream().map(section -> row(section, specification)),
                examples.size(),
                examples.stream().filter(Example::isFailing).count(),
                examples.stream().filter(Example::isDisputed).count(),
                specification.html(),
                script)
            .markup());
  }

  private Html status(Transcript transcript, int examples, boolean failed) {
    Tally tally = transcript.tally();
    String exceptions = Totals.exceptions(tally);
    List<String> alerts = new ArrayList<>(problems);
    if (!problems.isEmpty() && examples > 0) {
      alerts.add("The results below are those of the last run that could be made.");
    }
    if (!transcript.isComplete()) {
      alerts.add(Totals.INCOMPLETE);
    }
    if (!transcript.shard().equals(Shard.WHOLE)) {
      alerts.add("This is only shard " + transcript.shard() + " of the run.");
    }
    return Html.of(
        "<p id=\"fa-status\" role=\"status\"><b>{}</b> {} of {} passed, over {}{}.</p>{}",
        failed ? "✗" : "✓",
        tally.passes(),
        Texts.count(tally.runs(), "run"),
        Texts.count(examples, "example"),
        exceptions.isEmpty() ? "" : "; " + exceptions,
        alerts.isEmpty()
            ? Html.EMPTY
            : Html.of("<pre role=\"alert\">{}</pre>", String.join("\n", alerts)));
  }

  private static Html score(String name, Tally tally) {
    String exceptions = Totals.exceptions(tally);
    return Html.of(
        "<li class=\"{}\"><span class=\"name\">{}</span><b>{}</b><span class=\"bar\"><i style=\"width:{}%\"></i></span><span>{}{}</span></li>\n",
        tally.verdict().word(),
        name,
        tally.runs() == 0 ? "–" : Matrix.percent(tally) + "%",
        Matrix.percent(tally),
        tally.runs() == 0 ? "" : Matrix.cell(tally) + (exceptions.isEmpty() ? " passed" : " · "),
        exceptions);
  }

  private static Html row(Matrix.Section section, Specification specification) {
    List<String> path = section.path();
    return Html.of(
        "<tr><th scope=\"row\"><a href=\"#{}\"><span>{}</span>{}</a></th>{}</tr>\n",
        specification.anchorAbove(section.first()),
        path.subList(0, path.size() - 1).stream().map(heading -> heading + " › "),
        path.get(path.size() - 1),
        section.tallies().stream()
            .map(
                tally ->
                    Html.of(
                        "<td class=\"{}\">{}</td>", tally.verdict().word(), Matrix.cell(tally))));
  }
}
