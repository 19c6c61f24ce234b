package dev.falderal.update;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.falderal.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The exact difference between two texts, line ends included, as the hunks of a patch. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** A diff takes time quadratic in its length, so beyond this the texts are swapped whole. */
  private static final int MAX_CHANGED_LINES = 10_000;

  private UnifiedDiff() {}

  static String hunks(String before, String after) {
    List<String> old = lines(before);
    List<String> now = lines(after);
    Patch<String> patch = new Patch<>();
    if (unsharedLines(old, now) > MAX_CHANGED_LINES) {
      patch.addDelta(new ChangeDelta<>(new Chunk<>(0, old), new Chunk<>(0, now)));
    } else {
      patch = DiffUtils.diff(old, now);
    }
    StringBuilder text = new StringBuilder();
    // The first two rows name the files.
    UnifiedDiffUtils.generateUnifiedDiff("a", "b", old, patch, CONTEXT).stream()
        .skip(2)
        .forEach(row -> text.append(row).append(ending(row)));
    return text.toString();
  }

  private static String ending(String row) {
    return row.startsWith("@@")
        ? "\n"
        : row.endsWith("\n") ? "" : "\n\\ No newline at end of file\n";
  }

  private static List<String> lines(String text) {
    return Lists.filter(List.of(text.split("(?<=\n)", -1)), it -> !it.isEmpty());
  }

  private static int unsharedLines(List<String> old, List<String> now) {
    Map<String, Integer> surplus = new HashMap<>();
    old.forEach(it -> surplus.merge(it, 1, Integer::sum));
    now.forEach(it -> surplus.merge(it, -1, Integer::sum));
    return surplus.values().stream().mapToInt(Math::abs).sum();
  }
}
