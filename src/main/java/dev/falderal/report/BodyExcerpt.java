package dev.falderal.report;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.RunResult;
import dev.falderal.text.Texts;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Picks the lines of a long body that a failure is most likely about. */
final class BodyExcerpt {
  private static final int SHOWN = 7;

  private static final Pattern LINE_NUMBER = Pattern.compile("(?i)(?:\\bline |\\S:)(\\d{1,6})\\b");

  private BodyExcerpt() {}

  static FailureDetails.Part ofBody(RunResult result) {
    List<String> lines = lines(result.test().body());
    // The line numbers in a scenario's error are those of its document, and its own code is last.
    int centre =
        result.test().origin().bodyIsInProse()
            ? lines.size()
            : namedByError(result, lines).or(() -> holdingFirstDifference(result, lines)).orElse(0);
    return excerpt("body", lines, centre);
  }

  static FailureDetails.Part ofInput(String input) {
    return excerpt("input", lines(input), 0);
  }

  private static List<String> lines(String text) {
    return Texts.lines(text.replace("\r\n", "\n").replaceFirst("\n\\z", ""));
  }

  private static FailureDetails.Part excerpt(String label, List<String> lines, int centre) {
    if (lines.size() <= SHOWN + 2) {
      return new FailureDetails.Part(label, DiffLine.quote(String.join("\n", lines)));
    }
    int first = Math.max(0, Math.min(centre - SHOWN / 2, lines.size() - SHOWN));
    return new FailureDetails.Part(
        "%s, lines %d to %d of %d".formatted(label, first + 1, first + SHOWN, lines.size()),
        lines.subList(first, first + SHOWN).stream()
            .map(line -> DiffLine.of(DiffLine.Kind.PLAIN, line))
            .toList());
  }

  private static Optional<Integer> namedByError(RunResult result, List<String> lines) {
    String errors =
        result.outcome().error() + "\n" + requireNonNullElse(result.expectation().error(), "");
    return LINE_NUMBER
        .matcher(errors)
        .results()
        .map(it -> Integer.parseInt(it.group(1)) - 1)
        .filter(line -> line >= 0 && line < lines.size())
        .findFirst();
  }

  /** Finds the comment that gives the first wrong line of output, by its ending. */
  private static Optional<Integer> holdingFirstDifference(RunResult result, List<String> lines) {
    List<String> expected =
        Texts.lines(Texts.normalise(requireNonNullElse(result.expectation().output(), "")));
    int index =
        Arrays.mismatch(expected.toArray(), Texts.lines(result.outcome().output()).toArray());
    if (index < 0 || index >= expected.size() || expected.get(index).isBlank()) {
      return Optional.empty();
    }
    String missing = expected.get(index);
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).endsWith(" " + missing))
        .skip(Collections.frequency(expected.subList(0, index), missing))
        .boxed()
        .findFirst();
  }
}
