package dev.falderal.report;

import dev.falderal.model.Expectation;
import dev.falderal.model.PagePlace;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One test on the page, with the result of each implementation. */
record HtmlExample(List<RunResult> results, PagePlace place) {

  /** With more implementations than this, one mark says that they all passed. */
  private static final int MAX_PASS_MARKS = 3;

  private static final int MAX_TEXT = 16_000;

  static HtmlExample of(List<RunResult> results) {
    return new HtmlExample(results, results.get(0).test().origin().pagePlace());
  }

  Test test() {
    return results.get(0).test();
  }

  boolean isFailing() {
    return results.stream().anyMatch(it -> it.verdict().isFailure() || it.isMismatch());
  }

  /** Whether some implementations pass and others do not, or they fail with different results. */
  boolean isDisputed() {
    List<RunResult> made = results.stream().filter(it -> !it.run().isSkipped()).toList();
    return made.stream().anyMatch(it -> !it.agreesWith(made.get(0)));
  }

  /** The CSS classes that the page's filter uses. */
  List<String> classes() {
    return isDisputed()
        ? List.of("disputed", "failing")
        : isFailing() ? List.of("failing") : List.of();
  }

  Html html() {
    Test test = test();

    return Html.of(
        "<figure id=\"fa-{}\">{}{}{}{}<figcaption>{}<a href=\"#fa-{}\">{}</a></figcaption>{}</figure>\n",
        test.storedId(),
        text("", test.origin().bodyIsInProse() ? null : test.body()),
        arguments(),
        text("input", test.input()),
        expectations(),
        marks(),
        test.storedId(),
        place.label(),
        FailureGroups.alike(results.stream().filter(HtmlExample::needsExplaining).toList()).stream()
            .map(this::details));
  }

  /** The arguments, with the names of the implementations if they differ. */
  private Stream<Html> arguments() {
    Map<String, List<RunResult>> groups = Lists.group(results, FailureDetails::arguments);
    return groups.entrySet().stream()
        .filter(it -> !it.getKey().isEmpty())
        .flatMap(
            it ->
                Stream.of(
                    groups.size() > 1 ? onlyOn(it.getValue()) : Html.EMPTY,
                    text("args", it.getKey())));
  }

  /** The common expectation, and then each that some implementations have of their own. */
  private Html expectations() {
    Map<Boolean, List<RunResult>> byOwn = Lists.group(results, it -> it.hasOwnExpectation());
    return Html.of(
        "{}{}",
        byOwn.getOrDefault(false, List.of()).stream()
            .limit(1)
            .map(it -> expected(it.expectation())),
        Lists.group(byOwn.getOrDefault(true, List.of()), RunResult::expected).values().stream()
            .map(it -> Html.of("{}{}", onlyOn(it), expected(it.get(0).expectation()))));
  }

  private static Html onlyOn(List<RunResult> results) {
    return Html.of("<p class=\"own\">On {}:</p>", RunResult.implementationNames(results));
  }

  private static Html expected(Expectation expected) {
    if (!expected.isFailure()) {
      return Html.of("{}{}", text("output", expected.output()), text("stderr", expected.error()));
    }
    String anyStatus = expected.error() == null ? "not 0" : null;
    return Html.of(
        "{}{}{}",
        text("error", expected.error()),
        text("stdout", "".equals(expected.output()) ? null : expected.output()),
        text("status", Objects.toString(expected.status(), anyStatus)));
  }

  private Html marks() {
    return results.size() > MAX_PASS_MARKS
            && results.stream().allMatch(it -> it.verdict() == Verdict.PASS)
        ? Html.of("<span class=\"mark pass\">✓ all {} pass</span>", results.size())
        : Html.of("{}", results.stream().filter(it -> !needsExplaining(it)).map(HtmlExample::mark));
  }

  private static boolean needsExplaining(RunResult result) {
    return result.verdict() != Verdict.PASS && !result.run().isSkipped();
  }

  private static Html text(String label, @Nullable String text) {
    if (text == null) {
      return Html.EMPTY;
    }
    // A browser drops a newline that comes first in a pre.
    Html pre = Html.of("<pre>\n{}</pre>", Texts.abridge(text.replace("\r\n", "\n"), MAX_TEXT));
    return label.isEmpty()
        ? pre
        : Html.of("<div class=\"text\"><span>{}</span>{}</div>", label, pre);
  }

  private static Html mark(RunResult result) {
    Verdict verdict = result.verdict();
    return Html.of(
        "<span class=\"mark {}\">{} {} <span class=\"{}\">{}</span></span>",
        verdict.word(),
        verdict.symbol,
        result.implementation().name(),
        verdict == Verdict.PASS || verdict == Verdict.FAIL ? "spoken" : "word",
        result.run().isSkipped() ? "skipped: " + result.run().skipReason() : verdict.label);
  }

  private Html details(List<RunResult> alike) {
    RunResult result = alike.get(0);
    FailureDetails explanation = FailureDetails.of(result);
    List<Html> parts = new ArrayList<>();
    for (var part : explanation.parts()) {
      parts.add(
          Html.of(
              "<p>{}</p><pre>{}</pre>", part.label(), Lists.map(part.rows(), HtmlExample::row)));
    }
    return Html.of(
        "<details data-key=\"{}\"><summary>{} {}</summary>{}</details>",
        test().storedId() + " " + result.implementation().name(),
        alike.stream().map(HtmlExample::mark),
        explanation.headline(),
        parts);
  }

  private static Html row(DiffLine row) {
    List<Html> spans = new ArrayList<>();
    for (String span : row.spans()) {
      boolean isChanged = spans.size() % 2 == 1 && !span.isEmpty();
      spans.add(Html.of(isChanged ? "<mark>{}</mark>" : "{}", span));
    }
    return Html.of(
        "<span class=\"row {}\">{}{}\n</span>", Texts.word(row.kind()), row.kind().sign, spans);
  }
}
