package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Outcome;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.model.TextDifference.Kind;
import dev.falderal.text.Texts;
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
    Outcome ofExpected = normalise(expected, normaliser);
    if (!ofExpected.succeeded()) {
      // If the command accepts the actual text, it works, and the expected text is at fault.
      boolean works = ofExpected.endedNormally() && normalise(actual, normaliser).succeeded();
      Kind kind = works ? Kind.AS_WRITTEN : Kind.NORMALISER_FAILED;
      return new TextDifference(describe("expected", ofExpected), expected, actual, kind);
    }
    Outcome ofActual = normalise(actual, normaliser);
    if (!ofActual.succeeded()) {
      return new TextDifference(
          describe("actual", ofActual), expected, actual, Kind.NORMALISER_FAILED);
    }
    String wanted = ofExpected.stdout().forDisplay();
    String given = ofActual.stdout().forDisplay();
    return wanted.equals(given) ? null : new TextDifference("", wanted, given, Kind.NORMALISED);
  }

  private Outcome normalise(String text, Normaliser normaliser) {
    return normaliser.run(command, isServer, text.isEmpty() ? "" : text + "\n");
  }

  private String describe(String side, Outcome failure) {
    String error = failure.error().isEmpty() ? "" : ": " + Texts.oneLine(failure.error(), 300);
    return "the command at %s failed on the %s text (%s)%s"
        .formatted(command.location(), side, failure.describeEnd(), error);
  }
}
