package dev.falderal.update;

import dev.falderal.model.Expectation;
import dev.falderal.text.Texts;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says on one line how an expectation was changed. */
final class ChangeSummary {
  private static final int SHOWN = 40;
  private static final int LEAD_IN = 15;

  private ChangeSummary() {}

  static String describe(String test, Expectation old, Expectation now) {
    String start = test + ": updated";
    if (old instanceof Expectation.Missing) {
      return test + ": created its expectation: " + excerpt(now.text(), 0);
    } else if (old.isFailure() != now.isFailure()) {
      start +=
          now.isFailure()
              ? " (was an OUTPUT, is now an ERROR)"
              : " (was an ERROR, is now an OUTPUT)";
    }
    if (!old.checksOtherStream()
        && (old.isFailure() != now.isFailure() || !now.checksOtherStream())) {
      return start + ": " + contrast(old.text(), now.text());
    }
    String output = "output " + contrast(old.output(), now.output());
    String error = "error " + contrast(old.error(), now.error());
    String changed = Objects.equals(old.error(), now.error()) ? output : output + ", " + error;
    return start + ": " + (Objects.equals(old.output(), now.output()) ? error : changed);
  }

  /** Both texts, from a little before their first difference. */
  private static String contrast(@Nullable String old, @Nullable String now) {
    int common =
        old == null || now == null ? 0 : Arrays.mismatch(old.toCharArray(), now.toCharArray());
    int start =
        old == null || common < 2 * LEAD_IN + 2 ? 0 : old.offsetByCodePoints(common, -LEAD_IN);
    return excerpt(old, start) + " -> " + excerpt(now, start);
  }

  private static String excerpt(@Nullable String text, int start) {
    if (text == null) {
      return "(none)";
    }
    String shown =
        Texts.cut(text.substring(start), SHOWN).replace("\n", "\\n").replace("\t", "\\t");
    return "\"" + (start > 0 ? "..." : "") + shown + "\"";
  }
}
