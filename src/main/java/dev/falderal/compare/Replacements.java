package dev.falderal.compare;

import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Replacement;
import dev.falderal.text.Texts;

/** Makes and applies the replacements of {@code In outputs} and {@code In errors} pragmas. */
public final class Replacements {
  private Replacements() {}

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  public static Replacement of(boolean isForErrors, Regex regex, TextTemplate text) {
    text.checkGroups(regex.groupCount());
    return new Replacement(isForErrors, written -> regex.replaceAll(written, text::expand));
  }

  public static Outcome apply(Expectation expected, Outcome outcome) {
    ComparisonRules rules = expected.rules();
    if (rules.replacements().isEmpty()) {
      return outcome;
    }
    String output = apply(rules, false, outcome.stdout().exact());
    String error = apply(rules, true, outcome.stderr().exact());
    boolean outputIsTheError =
        !rules.countsAsSuccess(outcome)
            && expected.output() == null
            && !rules.has(Flag.STDERR_ONLY)
            && Texts.normalise(error).isEmpty();
    if (outputIsTheError) {
      output = apply(rules, true, output);
    }
    return output.equals(outcome.stdout().exact()) && error.equals(outcome.stderr().exact())
        ? outcome
        : new Outcome(
                outcome.kind(),
                outcome.status(),
                outcome.stdout().replacedBy(output),
                outcome.stderr().replacedBy(error),
                outcome.reason(),
                outcome.flaws())
            .with(Outcome.Flaw.REPLACED, true);
  }

  private static String apply(ComparisonRules rules, boolean isError, String written) {
    String text = written;
    for (Replacement replacement : rules.replacements()) {
      if (replacement.isForErrors() == isError) {
        text = replacement.change().apply(text);
      }
    }
    return text;
  }
}
