package dev.falderal.update;

import dev.falderal.io.CallersFolder;
import dev.falderal.model.Expectation;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one expectation is changed.
 *
 * @param test the test as it was read
 * @param placeAfterwards where it is once all the changes to its file are made
 * @param owner the implementation whose own expectation it is, or nothing
 * @param notRun the implementations that were not run, and whose expectation it is too
 */
public record ChangeSummary(
    Test test,
    Location placeAfterwards,
    String owner,
    Expectation old,
    Expectation now,
    List<String> notRun) {
  private static final int SHOWN = 40;
  private static final int LEAD_IN = 15;

  /** One line, for a change that has been saved. */
  public String done(CallersFolder caller) {
    return line(caller.show(placeAfterwards), isNew() ? "created" : "updated");
  }

  /** One line, for a change that has not. */
  public String proposed(CallersFolder caller) {
    return line(caller.show(test.location()), isNew() ? "would create" : "would update");
  }

  private boolean isNew() {
    return old instanceof Expectation.Missing;
  }

  private String line(Location place, String verb) {
    String also =
        notRun.isEmpty() ? "" : "; also for what was not run: " + String.join(", ", notRun);
    return place + (owner.isEmpty() ? "" : " on " + owner) + ": " + verb + difference() + also;
  }

  private String difference() {
    String start = "";
    if (isNew()) {
      return " its expectation"
          + (now.isFailure() ? " (an ERROR): " : ": ")
          + excerpt(now.text(), 0);
    } else if (old.isFailure() != now.isFailure()) {
      start =
          now.isFailure()
              ? " (was an OUTPUT, is now an ERROR)"
              : " (was an ERROR, is now an OUTPUT)";
    }
    if (!old.checksOtherStream() && !now.checksOtherStream()) {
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
