package dev.falderal.report;

import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import java.util.List;
import java.util.stream.Stream;

/** The top of the page: each implementation's score, and the matrix rolled up by section. */
record HtmlScoreboard(ResultMatrix matrix, HtmlSpecification specification) {
  Stream<Html> scores() {
    return matrix.scores().entrySet().stream().map(it -> score(it.getKey(), it.getValue()));
  }

  private static Html score(String name, VerdictCounts counts) {
    return Html.of(
        "<li class=\"{}\"><span class=\"name\">{}</span><b>{}</b>{}<span>{}</span><span>{}</span></li>\n",
        counts.verdict().word(),
        name,
        counts.planned() == 0 ? "–" : ResultMatrix.percent(counts) + "%",
        bar(counts),
        counts.planned() == 0 ? "" : counts.passes() + " of " + counts.planned() + " passed",
        SummaryText.nonPasses(counts));
  }

  private static Html bar(VerdictCounts counts) {
    return Html.of(
        "<span class=\"bar\" aria-hidden=\"true\">{}{}{}{}</span>",
        share(Verdict.PASS, counts.count(Verdict.PASS)),
        share(Verdict.KNOWN_FAILURE, counts.count(Verdict.KNOWN_FAILURE)),
        share(Verdict.FAIL, counts.failures()),
        share(Verdict.SKIPPED, counts.count(Verdict.SKIPPED) + counts.unfinished()));
  }

  private static Html share(Verdict verdict, int runs) {
    return runs == 0
        ? Html.EMPTY
        : Html.of("<i class=\"{}\" style=\"flex-grow:{}\"></i>", verdict.word(), runs);
  }

  Html sections() {
    return Html.of(
        "<div style=\"--columns:{}\"><div class=\"line head\"><span>Section</span>{}</div>\n{}</div>",
        Math.max(1, matrix.scores().size()),
        matrix.scores().keySet().stream().map(name -> Html.of("<span>{}</span>", name)),
        matrix.sections().stream().map(it -> section(it, 0)));
  }

  private Html section(ResultSection section, int depth) {
    String anchor = specification.anchorOf(section.path());
    List<ResultSection> children = section.children();
    Html cells =
        Html.of(
            "<span style=\"--depth:{}\"><a href=\"#{}\">{}</a></span>{}",
            depth,
            anchor,
            section.name(),
            matrix.row(section).entrySet().stream().map(it -> cell(it.getKey(), it.getValue())));
    return children.isEmpty()
        ? Html.of("<div class=\"line\">{}</div>\n", cells)
        : Html.of(
            "<details data-key=\"{}\"{}><summary class=\"line\">{}</summary>\n{}</details>\n",
            String.join("/", section.path()),
            new Html(VerdictCounts.of(section.results()).failures() > 0 ? " open" : ""),
            cells,
            children.stream().map(child -> section(child, depth + 1)));
  }

  private static Html cell(String implementation, VerdictCounts counts) {
    return Html.of(
        "<span class=\"{}\" title=\"{}\">{}</span>",
        counts.verdict().word(),
        implementation,
        ResultMatrix.cell(counts));
  }
}
