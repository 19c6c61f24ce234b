package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Text in a case that is nearly a marker. It is a slip, unless a command really writes it.
 *
 * @param text one or more whole lines, without the last newline
 */
public record NearMarker(Location location, String text, String message) {
  public Diagnostic warning() {
    return Diagnostic.warning(location, message);
  }

  /** Whether the run expects the text, and its command wrote it as often as that. */
  public boolean isWrittenBy(RunResult result) {
    Expectation expected = result.expectation();
    int inOutput = countIn(expected.output());
    int inError = countIn(expected.error());
    if (result.run().isSkipped() || inOutput + inError == 0) {
      return false;
    }
    ComparisonRules rules = expected.rules();
    boolean metEveryLine =
        !result.isMismatch()
            && !rules.output().mayDropExpectedText()
            && !rules.error().mayDropExpectedText();
    return metEveryLine
        || (countIn(result.outcome().output()) >= inOutput
            && countIn(expected.errorStream(result.outcome()).normalised()) >= inError);
  }

  public int countIn(@Nullable String whole) {
    String lines = "\n" + requireNonNullElse(whole, "") + "\n";
    String wanted = "\n" + text + "\n";
    int count = 0;
    for (int at = lines.indexOf(wanted); at >= 0; at = lines.indexOf(wanted, at + 1)) {
      count++;
    }
    return count;
  }
}
