package dev.falderal.compare;

import dev.falderal.model.CanonicalText;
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
  public boolean mayDropExpectedText() {
    return true;
  }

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
      boolean works = ofExpected.endedNormally() && !canonical(output, normaliser).hasProblem();
      Kind kind = works ? Kind.AS_WRITTEN : Kind.NORMALISER_FAILED;
      return new TextDifference(describe("expected", ofExpected), expected, actual, kind);
    }
    String wanted = ofExpected.stdout().forDisplay();
    CanonicalText given = canonical(output, normaliser);
    if (given.hasProblem()) {
      return new TextDifference(given.problem(), expected, actual, Kind.NORMALISER_FAILED);
    }
    return wanted.equals(given.text())
        ? null
        : new TextDifference("", wanted, given.text(), Kind.NORMALISED);
  }

  @Override
  public CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    String text = Texts.withoutOuterLineFeeds(actual.exact());
    Outcome outcome = normalise(text, normaliser);
    return outcome.succeeded()
        ? CanonicalText.of(outcome.stdout().forDisplay())
        : new CanonicalText(text, describe("actual", outcome));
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
