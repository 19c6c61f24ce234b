package dev.falderal.glob;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Expands lists and ranges in braces, as bash does. Backslashes and other braces are kept. */
final class BraceExpansion {
  private static final int MAX_RESULTS = 1000;
  private static final String STEP = "(?:\\.\\.[-+]?(\\d{1,18}))?";
  private static final Pattern NUMBERS =
      Pattern.compile("([-+]?\\d{1,18})\\.\\.([-+]?\\d{1,18})" + STEP);
  private static final Pattern LETTERS =
      Pattern.compile("(?=[a-z]..[a-z]|[A-Z]..[A-Z])(.)\\.\\.(.)" + STEP);

  private BraceExpansion() {}

  /** Throws {@link IllegalArgumentException} if there would be too many results. */
  static List<String> of(String text) {
    List<String> results = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(text));
    while (!pending.isEmpty()) {
      String next = pending.pop();
      List<String> expanded = expandFirst(next);
      if (expanded.isEmpty()) {
        results.add(next);
      }
      pending.addAll(expanded);
      checkCount(results.size() + pending.size());
    }
    return results;
  }

  /** Expands the first list or range. It returns nothing if the text has neither. */
  private static List<String> expandFirst(String text) {
    for (int i = 0; i < text.length(); i = next(text, i)) {
      List<String> expanded = text.charAt(i) == '{' ? expandAt(text, i) : List.of();
      if (!expanded.isEmpty()) {
        return expanded;
      }
    }
    return List.of();
  }

  private static List<String> expandAt(String text, int open) {
    List<String> items = new ArrayList<>();
    int itemStart = open + 1;
    int depth = 0;
    for (int i = itemStart; i < text.length(); i = next(text, i)) {
      char c = text.charAt(i);
      if (depth == 0 && c == '}') {
        items.add(text.substring(itemStart, i));
        String before = text.substring(0, open);
        String after = text.substring(i + 1);
        // Bash leaves {a} as it is, but documents may rely on its standing for a.
        boolean isRange = items.size() == 1 && items.get(0).contains("..");
        return (isRange ? range(items.get(0)) : items)
            .stream().map(item -> before + item + after).toList();
      } else if (depth == 0 && c == ',') {
        items.add(text.substring(itemStart, i));
        itemStart = i + 1;
      } else if (c == '{') {
        depth++;
      } else if (c == '}') {
        depth--;
      }
    }
    return List.of();
  }

  /** The index after a character. A backslash and the character that it escapes count as one. */
  private static int next(String text, int index) {
    return index + (text.charAt(index) == '\\' ? 2 : 1);
  }

  /** The members of a range, or nothing if the text is no range. */
  private static List<String> range(String text) {
    Matcher letters = LETTERS.matcher(text);
    if (letters.matches()) {
      return sequence(
          text.charAt(0), text.charAt(3), letters.group(3), it -> Character.toString((int) it));
    }
    Matcher numbers = NUMBERS.matcher(text);
    if (!numbers.matches()) {
      return List.of();
    }
    String first = numbers.group(1);
    String last = numbers.group(2);
    // A leading zero at either end pads every number to the width of the longer end.
    boolean isPadded = first.matches("-?0.+") || last.matches("-?0.+");
    String format = isPadded ? "%0" + Math.max(first.length(), last.length()) + "d" : "%d";
    return sequence(
        Long.parseLong(first),
        Long.parseLong(last),
        numbers.group(3),
        it -> String.format(Locale.ROOT, format, it));
  }

  private static List<String> sequence(
      long first, long last, @Nullable String step, LongFunction<String> spelling) {
    long distance = step == null ? 1 : Math.max(1, Long.parseLong(step));
    long count = Math.abs(last - first) / distance + 1;
    checkCount(count);
    long increment = first <= last ? distance : -distance;
    return LongStream.range(0, count).map(i -> first + i * increment).mapToObj(spelling).toList();
  }

  private static void checkCount(long count) {
    if (count > MAX_RESULTS) {
      throw new IllegalArgumentException(
          "its braces stand for more than " + MAX_RESULTS + " globs; use a wildcard");
    }
  }
}
