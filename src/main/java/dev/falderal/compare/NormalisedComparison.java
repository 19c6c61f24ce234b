package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Outcome;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares what a command makes of two texts, unless they match as they are. */
public record NormalisedComparison(HelperCommand command, boolean isServer) implements Comparison {
  @Override
  public @Nullable TextDifference compare(
      String written, PatternSyntax patterns, CapturedOutput output, Normaliser normaliser) {
    TextPattern pattern = TextPattern.of(Texts.normalise(written), patterns);
    String expected = pattern.plainText();
    // The command decides whether carriage returns count. A pattern is not tried after the
    // command, so it is matched without them.
    String actual = Texts.withoutOuterLineFeeds(output.exact());
    if (pattern.matches(patterns.occursIn(written) ? output.forDisplay() : actual)) {
      return null;
    }
    List<String> results = new ArrayList<>();
    for (String text : List.of(expected, actual)) {
      Outcome outcome = normaliser.run(command, isServer, text.isEmpty() ? "" : text + "\n");
      if (!outcome.succeeded()) {
        String side = results.isEmpty() ? "expected" : "actual";
        String error = outcome.error().isEmpty() ? "" : ": " + Texts.oneLine(outcome.error(), 300);
        String detail =
            "the command at %s failed on the %s text (%s)%s"
                .formatted(command.location(), side, outcome.describeEnd(), error);
        return new TextDifference(detail, expected, actual);
      }
      results.add(outcome.stdout().forDisplay());
    }
    return results.get(0).equals(results.get(1))
        ? null
        : new TextDifference("", results.get(0), results.get(1), true);
  }
}
