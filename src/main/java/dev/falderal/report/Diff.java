package dev.falderal.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A unified diff with changed words marked. Only its start is computed, as that is quadratic. */
final class Diff {
  private static final int CONTEXT = 3;
  private static final int LINES_COMPARED = 300;
  private static final int MAX_ROWS = 80;
  private static final int MAX_CHANGED_LINES = 25;
  private static final int LEAD_IN = 40;
  private static final Pattern WORD = Pattern.compile("(?s)[\\p{L}\\p{N}_]++|.");

  private final List<DiffLine> rows = new ArrayList<>();

  private Diff() {}

  static List<DiffLine> between(String expected, String actual) {
    List<String> from = expected.isEmpty() ? List.of() : Texts.lines(expected);
    List<String> to = actual.isEmpty() ? List.of() : Texts.lines(actual);
    int start = Math.max(0, Lists.commonStart(from, to).size() - CONTEXT);
    Diff diff = new Diff();
    boolean whole = diff.compare(window(from, start), window(to, start), start);
    if (!whole || Math.max(from.size(), to.size()) > start + LINES_COMPARED) {
      String sizes = Texts.count(from.size(), "line") + " expected, " + to.size() + " actual";
      diff.rows.add(DiffLine.remark("(abridged: " + sizes + ")"));
    }
    return diff.rows;
  }

  private static List<String> window(List<String> lines, int start) {
    return lines.subList(start, Math.min(lines.size(), start + LINES_COMPARED));
  }

  /** Adds the hunks, and says whether they all fitted. */
  private boolean compare(List<String> from, List<String> to, int offset) {
    List<AbstractDelta<String>> deltas = DiffUtils.diff(from, to).getDeltas();
    int first = 0;
    while (first < deltas.size() && rows.size() < MAX_ROWS) {
      int last = first;
      while (last + 1 < deltas.size()
          && last - first < MAX_CHANGED_LINES
          && deltas.get(last + 1).getSource().getPosition() - end(deltas.get(last).getSource())
              <= 2 * CONTEXT) {
        last++;
      }
      int limit =
          last + 1 < deltas.size() ? deltas.get(last + 1).getSource().getPosition() : from.size();
      addHunk(from.subList(0, limit), deltas.subList(first, last + 1), offset);
      first = last + 1;
    }
    return first == deltas.size();
  }

  private void addHunk(List<String> from, List<AbstractDelta<String>> deltas, int offset) {
    AbstractDelta<String> first = deltas.get(0);
    AbstractDelta<String> last = deltas.get(deltas.size() - 1);
    int before = Math.min(CONTEXT, first.getSource().getPosition());
    int after = Math.min(CONTEXT, from.size() - end(last.getSource()));
    int next = first.getSource().getPosition() - before;
    int nextActual = first.getTarget().getPosition() - before;
    // A header says nothing about a short text that is shown whole.
    if (offset + next > 0 || end(last.getSource()) + after < from.size()) {
      rows.add(
          DiffLine.remark(
              "@@ -%d,%d +%d,%d @@"
                  .formatted(
                      offset + next + 1,
                      end(last.getSource()) + after - next,
                      offset + nextActual + 1,
                      end(last.getTarget()) + after - nextActual)));
    }
    for (AbstractDelta<String> delta : deltas) {
      from.subList(next, delta.getSource().getPosition())
          .forEach(line -> rows.add(DiffLine.of(DiffLine.Kind.SAME, line)));
      addSide(DiffLine.Kind.EXPECTED, delta.getSource().getLines(), delta.getTarget().getLines());
      addSide(DiffLine.Kind.ACTUAL, delta.getTarget().getLines(), delta.getSource().getLines());
      next = end(delta.getSource());
    }
    from.subList(next, next + after)
        .forEach(line -> rows.add(DiffLine.of(DiffLine.Kind.SAME, line)));
  }

  private static int end(Chunk<String> chunk) {
    return chunk.getPosition() + chunk.size();
  }

  private void addSide(DiffLine.Kind kind, List<String> lines, List<String> others) {
    for (int i = 0; i < Math.min(lines.size(), MAX_CHANGED_LINES); i++) {
      rows.add(
          new DiffLine(
              kind,
              i < others.size()
                  ? mark(lines.get(i), others.get(i))
                  : List.of(
                      InvisibleCharacters.reveal(
                          Texts.cut(lines.get(i), DiffLine.MAX_LENGTH), true, false))));
    }
    if (lines.size() > MAX_CHANGED_LINES) {
      rows.add(DiffLine.remark("(more lines left out)"));
    }
  }

  /** Splits a line into spans that alternate between unchanged and changed words. */
  private static List<String> mark(String line, String other) {
    int common = Math.max(0, Arrays.mismatch(line.toCharArray(), other.toCharArray()));
    int start =
        common < DiffLine.MAX_LENGTH - LEAD_IN ? 0 : line.offsetByCodePoints(common - 1, -LEAD_IN);
    List<String> words = words(line, start);
    List<String> spans = new ArrayList<>();
    int next = 0;
    for (AbstractDelta<String> delta : DiffUtils.diff(words, words(other, start)).getDeltas()) {
      spans.add(String.join("", words.subList(next, delta.getSource().getPosition())));
      spans.add(String.join("", delta.getSource().getLines()));
      next = end(delta.getSource());
    }
    spans.add(String.join("", words.subList(next, words.size())));
    boolean atEnd = true;
    boolean alike =
        InvisibleCharacters.lookAlike(String.join("", words), String.join("", words(other, start)));
    for (int i = spans.size() - 1; i >= 0; i--) {
      String span = spans.get(i);
      spans.set(i, InvisibleCharacters.reveal(span, atEnd, alike && i % 2 == 1));
      atEnd &= span.isBlank();
    }
    return spans;
  }

  private static List<String> words(String line, int start) {
    String shown = (start > 0 ? "..." : "") + Texts.cut(line.substring(start), DiffLine.MAX_LENGTH);
    return WORD.matcher(shown).results().map(word -> word.group()).toList();
  }
}
