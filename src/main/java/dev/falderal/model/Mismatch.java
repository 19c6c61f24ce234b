package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why an outcome did not meet its expectation.
 *
 * @param summary which rules it broke, such as "wrong output"
 * @param detail what the two texts may not make plain, such as a JSON path, or nothing
 * @param normaliserFailed whether the texts could not be compared, so that the expectation may be
 *     right
 */
public record Mismatch(String summary, String detail, List<Part> parts, boolean normaliserFailed) {
  public Mismatch(String summary, String detail, List<Part> parts) {
    this(summary, detail, parts, false);
  }

  /** Two texts to show the difference between or, with no expected one, a text to quote. */
  public record Part(String label, @Nullable String expected, String actual) {
    private static final String AS_WRITTEN = " as written";

    /** What a command wrote, if that is not the text that is shown for it. */
    public static Optional<Part> asWritten(String label, CapturedOutput stream, String shown) {
      String written = Texts.withoutOuterLineFeeds(stream.written());
      return written.equals(Texts.withoutOuterLineFeeds(shown))
          ? Optional.empty()
          : Optional.of(quote(label + AS_WRITTEN, written));
    }

    public boolean isAsWritten() {
      return label.endsWith(AS_WRITTEN);
    }

    public static Part quote(String label, String text) {
      return new Part(label, null, text);
    }
  }

  /** The number of characters that it holds. */
  public int size() {
    return parts.stream()
        .mapToInt(it -> it.actual.length() + requireNonNullElse(it.expected, "").length())
        .sum();
  }

  public Mismatch abridged(int limit) {
    return new Mismatch(
        summary, detail, parts.stream().map(it -> abridged(it, limit)).toList(), normaliserFailed);
  }

  /** Keeps the first difference, which may be anywhere. */
  private static Part abridged(Part part, int limit) {
    if (part.expected == null) {
      return Part.quote(part.label, Texts.abridge(part.actual, limit));
    }
    int common = Arrays.mismatch(part.expected.toCharArray(), part.actual.toCharArray());
    int start = common < limit / 2 ? 0 : part.actual.offsetByCodePoints(common, -limit / 8);
    String lead = start == 0 ? "" : "...";
    return new Part(
        part.label,
        Texts.abridge(lead + part.expected.substring(start), limit),
        Texts.abridge(lead + part.actual.substring(start), limit));
  }
}
