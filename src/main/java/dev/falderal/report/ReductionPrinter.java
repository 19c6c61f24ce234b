package dev.falderal.report;

import dev.falderal.compare.TextComparison;
import dev.falderal.io.Json;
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
  private static final int SHOWN = 200;

  private ReductionPrinter() {}

  /** With no reference, the expectation is left for the reader to choose. */
  public static void write(
      Test test, Map<String, Outcome> outcomes, @Nullable String reference, Writer out)
      throws IOException {
    out.write(Texts.visible("Reduced from " + test.location() + ".\n\n"));
    for (Map.Entry<String, Outcome> run : outcomes.entrySet()) {
      out.write(Texts.visible("- " + run.getKey() + ": " + describe(run.getValue())) + "\n");
    }
    Outcome right = outcomes.get(reference);
    Expectation expectation =
        right == null || !right.endedNormally()
            ? new Expectation.Success(null, null, false, TextComparison.DEFAULT_RULES)
            : expectationFrom(right);
    String block = TestBlockFormatter.of(TestContent.of(test.body(), test.input(), expectation));
    out.write("\n    " + Texts.visible(block).replace("\n", "\n    ") + "\n");
  }

  private static Expectation expectationFrom(Outcome outcome) {
    // A temporary file's name differs in every run, so only the text after it is expected.
    String error = outcome.text().lines().findFirst().map(TempFileNames::after).orElse("");
    return outcome.succeeded()
        ? new Expectation.Success(outcome.output(), null, false, TextComparison.DEFAULT_RULES)
        : new Expectation.Failure(null, error, null, false, TextComparison.DEFAULT_RULES);
  }

  private static String describe(Outcome outcome) {
    String text = Json.compact(Texts.cut(outcome.mainStream().forDisplay(), SHOWN));
    return outcome.succeeded()
        ? "output " + text
        : outcome.crashDescription().orElse(outcome.describeEnd())
            + (outcome.text().isEmpty() ? "" : ", " + text);
  }
}
