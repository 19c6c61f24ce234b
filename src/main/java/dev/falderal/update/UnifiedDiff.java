package dev.falderal.update;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.falderal.text.Lists;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The exact difference between two texts, line ends included, as the hunks of a patch. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** A diff takes time quadratic in its length, so beyond this the texts are swapped whole. */
  private static final int MAX_CHANGED_LINES = 5000;

  private UnifiedDiff() {}

  static String hunks(String before, String after) {
    List<String> old = lines(before);
    List<String> now = lines(after);
    Patch<String> patch = diff(old, now);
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

  private static Patch<String> diff(List<String> old, List<String> now) {
    try {
      return DiffUtils.diff(old, now, new Limit());
    } catch (CancellationException tooDifferent) {
      Patch<String> whole = new Patch<>();
      whole.addDelta(new ChangeDelta<>(new Chunk<>(0, old), new Chunk<>(0, now)));
      return whole;
    }
  }

  /** Each step of the search allows for one more changed line. */
  private static final class Limit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int step, int most) {
      if (step > MAX_CHANGED_LINES) {
        throw new CancellationException();
      }
    }

    @Override
    public void diffEnd() {}
  }
}
