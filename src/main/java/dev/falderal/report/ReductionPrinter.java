package dev.falderal.report;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.TextComparison;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.Json;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a reduced case as Markdown that can be pasted into a document. */
public final class ReductionPrinter {
  private static final int SHOWN_OF_OUTPUT = 200;
  private static final int SHOWN_OF_ERROR = 600;

  private ReductionPrinter() {}

  /** With no reference, the expectation is left for the reader to choose. */
  public static void write(
      Test test,
      Map<String, Outcome> outcomes,
      Map<String, Outcome> originalOutcomes,
      @Nullable String reference,
      Writer out)
      throws IOException {
    out.write(
        Texts.visible("Reduced from " + CallersFolder.detect().show(test.location()) + ".\n\n"));
    for (Map.Entry<String, Outcome> run : outcomes.entrySet()) {
      String last = describe(run.getValue());
      String original = describe(requireNonNull(originalOutcomes.get(run.getKey())));
      out.write(Texts.visible("- " + run.getKey() + ": " + last) + "\n");
      out.write(Texts.visible("  originally: " + original) + "\n");
    }
    TestContent content = test.content();
    Outcome right = outcomes.get(reference);
    Expectation expectation =
        right == null || !right.endedNormally()
            ? new Expectation.Success(null, null, false, TextComparison.DEFAULT_RULES)
            : expectationFrom(right, content.expectation().rules());
    String block =
        TestBlockFormatter.of(
            test.settings(), content.with(test.body(), test.input(), expectation));
    out.write("\n    " + Texts.visible(block).replaceAll("\n(?!\n)", "\n    ") + "\n");
  }

  private static Expectation expectationFrom(Outcome outcome, ComparisonRules rules) {
    // A temporary file's name differs in every run, so only the text after it is expected.
    String error = outcome.text().lines().findFirst().map(TempFileNames::after).orElse("");
    return rules.countsAsSuccess(outcome)
        ? new Expectation.Success(outcome.output(), null, false, TextComparison.DEFAULT_RULES)
        : new Expectation.Failure(null, error, null, false, TextComparison.DEFAULT_RULES);
  }

  private static String describe(Outcome outcome) {
    String whole = outcome.mainStream().forDisplay();
    // The end of an error is shown too, because a traceback may come before the message.
    String text =
        Json.compact(
            outcome.succeeded()
                ? Texts.cut(whole, SHOWN_OF_OUTPUT)
                : Texts.abridge(whole, SHOWN_OF_ERROR));
    return outcome.succeeded()
        ? "output " + text
        : outcome.crashDescription().orElse(outcome.describeEnd())
            + (outcome.text().isEmpty() ? "" : ", " + text);
  }
}
