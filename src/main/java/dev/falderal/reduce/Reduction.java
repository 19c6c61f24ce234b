package dev.falderal.reduce;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.text.Utf8;
import java.util.Map;

/**
 * The smallest case so far, and what each implementation made of it.
 *
 * @param originalOutcomes what each implementation made of the test before it was reduced
 * @param runs how many runs have been made in all
 */
public record Reduction(
    Test test, Map<String, Outcome> outcomes, Map<String, Outcome> originalOutcomes, int runs) {

  /** The number of bytes in a test's body and input. */
  public static int size(Test test) {
    return Utf8.encode(test.body()).length
        + Utf8.encode(requireNonNullElse(test.input(), "")).length;
  }
}
