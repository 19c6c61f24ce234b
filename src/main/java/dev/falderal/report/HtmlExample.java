package dev.falderal.report;

import dev.falderal.model.Expectation;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import dev.falderal.model.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One test on the page, with the result of each implementation. */
record HtmlExample(List<RunResult> results) {
  Test test() {
    return results.get(0).test();
  }

  boolean isFailing() {
    return results.stream().anyMatch(it -> it.verdict().isFailure() || it.verdict().isMismatch());
  }

  /** Whether some implementations pass and others do not, or they fail with different results. */
  boolean isDisputed() {
    List<RunResult> made = results.stream().filter(it -> it.verdict() != Verdict.SKIPPED).toList();
    return made.stream().anyMatch(it -> !it.agreesWith(made.get(0)));
  }

  /** The CSS classes that the page's filter uses. */
  Set<String> classes() {
    Set<String> classes = new TreeSet<>();
    if (isFailing()) {
      classes.add("failing");
    }
    if (isDisputed()) {
      classes.add("disputed");
    }
    return classes;
  }

  Html html() {
    Test test = test();
    Expectation expected = test.expectation();

    return Html.of(
        "<figure id=\"fa-{}\">{}{}{}{}<figcaption>{}<a href=\"#fa-{}\">line {}</a></figcaption>{}</figure>\n",
        test.id(),
        text("", test.origin().bodyIsInProse() ? null : test.body()),
        text("input", test.input()),
        text(
            expected.succeeds() ? "output" : "error",
            expected.succeeds() ? expected.output() : expected.error()),
        text(
            expected.succeeds() ? "stderr" : "stdout",
            expected.succeeds() ? expected.error() : expected.output()),
        results.stream().filter(it -> !needsExplaining(it)).map(HtmlExample::mark),
        test.id(),
        test.location().line(),
        results.stream().filter(HtmlExample::needsExplaining).map(this::details));
  }

  private static boolean needsExplaining(RunResult result) {
    return result.verdict() != Verdict.PASS && result.verdict() != Verdict.SKIPPED;
  }

  private static Html text(String label, @Nullable String text) {
    if (text == null) {
      return Html.EMPTY;
    }
    // A browser drops a newline that comes first in a pre.
    Html pre = Html.of("<pre>\n{}</pre>", Texts.abridge(text));
    return label.isEmpty()
        ? pre
        : Html.of("<div class=\"text\"><span>{}</span>{}</div>", label, pre);
  }

  private static Html mark(RunResult result) {
    Verdict verdict = result.verdict();
    return Html.of(
        "<span class=\"mark {}\">{} {} <span class=\"{}\">{}</span></span>",
        verdict.word(),
        ResultMatrix.symbol(verdict),
        result.implementation().name(),
        verdict == Verdict.PASS || verdict == Verdict.FAIL ? "spoken" : "word",
        SummaryText.label(verdict));
  }

  private Html details(RunResult result) {
    FailureDetails explanation = FailureDetails.of(result);
    return Html.of(
        "<details data-run=\"{}\"><summary>{} {}</summary>{}</details>",
        test().id() + " " + result.implementation().name(),
        mark(result),
        explanation.headline(),
        explanation.parts().stream()
            .map(
                part ->
                    Html.of(
                        "<p>{}</p><pre>{}</pre>",
                        part.label(),
                        part.rows().stream().map(HtmlExample::row))));
  }

  private static Html row(DiffLine row) {
    List<String> spans = row.spans();
    return Html.of(
        "<span class=\"row {}\">{}{}\n</span>",
        row.kind().name().toLowerCase(Locale.ROOT),
        row.kind().sign,
        IntStream.range(0, spans.size())
            .mapToObj(
                i ->
                    Html.of(
                        i % 2 == 0 || spans.get(i).isEmpty() ? "{}" : "<mark>{}</mark>",
                        spans.get(i))));
  }
}
