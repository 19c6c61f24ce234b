package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.PatternSyntax;
import dev.falderal.text.Texts;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises two mistakes in patterns that a diff does not show. */
public final class PatternMistakes {
  private PatternMistakes() {}

  /** Explains why an outcome missed the patterns of its expectation, if it can. */
  public static Optional<String> explain(Expectation expected, Outcome actual) {
    PatternSyntax syntax = expected.patterns();
    CapturedOutput error = expected.errorStream(actual);
    return explain(expected.output(), syntax, actual.stdout(), expected.rules().output())
        .or(() -> explain(expected.error(), syntax, error, expected.rules().error()));
  }

  private static Optional<String> explain(
      @Nullable String expected,
      PatternSyntax syntax,
      CapturedOutput actual,
      Comparison comparison) {
    if (expected == null || !syntax.occursIn(expected)) {
      return Optional.empty();
    }
    String wanted = Texts.normalise(expected);
    TextPattern pattern = TextPattern.of(wanted, syntax);
    if (!comparison.countsEveryByte()
        && !pattern.occursIn(actual.normalised())
        && pattern.occursIn(actual.exact())) {
      return Optional.of(
          "a pattern asks for a newline at the start or end of the text, but those are dropped before it is compared; leave it out, or compare byte for byte");
    }
    Set<String> written = new HashSet<>(Texts.lines(actual.normalised()));
    boolean meantLiterally =
        syntax.braces()
            && Texts.lines(wanted).stream()
                .filter(line -> line.contains("{{") && written.contains(line))
                .anyMatch(line -> !TextPattern.of(line, syntax).matches(line));
    return meantLiterally
        ? Optional.of(
            "the command wrote `{{` where the expectation has it, but there it starts a pattern; write {{\\{\\{}} for two literal braces")
        : Optional.empty();
  }
}
