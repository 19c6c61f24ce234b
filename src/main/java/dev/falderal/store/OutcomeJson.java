package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.compare.TextComparison;
import dev.falderal.io.Json;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Expectation;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Stores what a run produced, and why that did not meet its expectation. */
final class OutcomeJson {
  private OutcomeJson() {}

  static Object toJson(Outcome whole) {
    Outcome outcome = whole.abridged(Texts.REPORT_LIMIT);
    return Json.object(
        "kind", Texts.word(outcome.kind()),
        "status", outcome.status(),
        "output", outcome.output(),
        "error", outcome.error(),
        "reason", outcome.reason());
  }

  static Object toJson(Mismatch mismatch) {
    Object parts =
        Lists.map(
            mismatch.parts(),
            it ->
                Json.object("label", it.label(), "expected", it.expected(), "actual", it.actual()));
    return Json.object("summary", mismatch.summary(), "detail", mismatch.detail(), "parts", parts);
  }

  static Outcome outcome(Json json) throws Json.MalformedException {
    return new Outcome(
        json.get("kind").oneOf(Outcome.Kind.values()),
        json.get("status").integerOrNull(),
        CapturedOutput.of(json.get("output").text()),
        CapturedOutput.of(json.get("error").text()),
        json.get("reason").text(),
        Set.of());
  }

  static Mismatch mismatch(Json json, Expectation expected, Outcome outcome)
      throws Json.MalformedException {
    if (json.isNull()) {
      return judgeAgain(expected, outcome);
    }
    List<Mismatch.Part> parts = new ArrayList<>();
    for (Json part : json.get("parts").items()) {
      String expectedText = part.get("expected").textOrNull();
      parts.add(
          new Mismatch.Part(part.get("label").text(), expectedText, part.get("actual").text()));
    }
    return new Mismatch(json.get("summary").text(), json.get("detail").text(), parts);
  }

  /**
   * For results from a release that stored no mismatch. Its only rule besides the defaults was
   * {@code --exact-error}, so that is tried second.
   */
  private static Mismatch judgeAgain(Expectation expected, Outcome outcome)
      throws Json.MalformedException {
    try {
      Mismatch found = OutcomeJudge.WITHOUT_COMMANDS.judge(expected, outcome);
      ComparisonRules exactError = expected.rules().withError(TextComparison.WHOLE);
      Expectation exact = expected.with(expected.output(), expected.error(), exactError);
      return found != null
          ? found
          : requireNonNullElse(
              OutcomeJudge.WITHOUT_COMMANDS.judge(exact, outcome),
              new Mismatch("wrong outcome", "", List.of()));
    } catch (IllegalArgumentException e) {
      throw new Json.MalformedException("bad pattern: " + e.getMessage());
    }
  }
}
