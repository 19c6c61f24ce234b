package dev.falderal.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to make a text smaller. They need no grammar, and go from coarse to fine. */
final class ReductionPasses {
  private static final Pattern LINE = Pattern.compile("[^\n]*+\n|[^\n]++");

  /** A word or any other character, with the spaces after it. */
  private static final Pattern TOKEN = Pattern.compile("(?s)(?:[\\p{L}\\p{N}_]++|.)[ \t]*+");

  private static final Pattern OUTER_SPACE = Pattern.compile("(?m)^[ \t]++|[ \t]++$");
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** Spans of up to this many lines or tokens are tried at every offset. */
  private static final int SHORT_SPAN = 4;

  /** Removes the characters from {@code start} to {@code end}, except those of an inner range. */
  record Cut(int start, int end, int keptStart, int keptEnd) {
    static Cut of(int start, int end) {
      return new Cut(start, end, start, start);
    }

    String applyTo(String text) {
      return text.substring(0, start) + text.substring(keptStart, keptEnd) + text.substring(end);
    }
  }

  /** Lists the cuts of one kind that a text allows, ordered by where they start. */
  interface Pass {
    List<Cut> cuts(String text);
  }

  private ReductionPasses() {}

  /** The passes, in stages. Those of a stage depend on the size of the text that it starts with. */
  static List<Function<String, List<Pass>>> stages() {
    return List.of(
        text -> halvings(LINE, text),
        text -> List.of(ReductionPasses::brackets),
        text -> shortSpans(LINE),
        text -> halvings(TOKEN, text),
        text -> shortSpans(TOKEN),
        text -> List.of(ReductionPasses::outerSpaces));
  }

  /** Removes each half, then each quarter, and so on down to each unit, as ddmin does. */
  private static List<Pass> halvings(Pattern unit, String text) {
    List<Pass> passes = new ArrayList<>();
    for (int size = Integer.highestOneBit(boundaries(unit, text).size()); size > 0; size /= 2) {
      passes.add(spans(unit, size, size));
    }
    return passes;
  }

  private static List<Pass> shortSpans(Pattern unit) {
    return IntStream.rangeClosed(2, SHORT_SPAN).mapToObj(size -> spans(unit, size, 1)).toList();
  }

  private static Pass spans(Pattern unit, int size, int step) {
    return text -> {
      List<Integer> ends = boundaries(unit, text);
      List<Cut> cuts = new ArrayList<>();
      for (int i = 0; i + 1 < ends.size(); i += step) {
        cuts.add(Cut.of(ends.get(i), ends.get(Math.min(ends.size() - 1, i + size))));
      }
      return cuts;
    };
  }

  private static List<Integer> boundaries(Pattern unit, String text) {
    return Stream.concat(Stream.of(0), unit.matcher(text).results().map(it -> it.end())).toList();
  }

  /**
   * For each pair of brackets, removes the contents, the brackets, or both. Some cuts also remove
   * the word before the pair, or the start of its line.
   */
  private static List<Cut> brackets(String text) {
    List<Cut> cuts = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      int kind = CLOSING.indexOf(text.charAt(i));
      if (OPENING.indexOf(text.charAt(i)) >= 0) {
        open.push(i);
      } else if (kind >= 0
          && !open.isEmpty()
          && text.charAt(open.element()) == OPENING.charAt(kind)) {
        int start = open.pop();
        int name = start;
        while (name > 0 && Character.isLetterOrDigit(text.charAt(name - 1))) {
          name--;
        }
        int line = text.lastIndexOf('\n', start) + 1;
        cuts.addAll(
            List.of(
                Cut.of(line, i + 1),
                Cut.of(start, i + 1),
                Cut.of(start + 1, i),
                new Cut(line, i + 1, start + 1, i),
                new Cut(name, i + 1, start + 1, i),
                new Cut(start, i + 1, start + 1, i)));
      }
    }
    cuts.removeIf(cut -> cut.start() == cut.end());
    cuts.sort(Comparator.comparingInt(Cut::start).thenComparingInt(cut -> -cut.end()));
    return cuts;
  }

  private static List<Cut> outerSpaces(String text) {
    return OUTER_SPACE.matcher(text).results().map(it -> Cut.of(it.start(), it.end())).toList();
  }
}
