package dev.falderal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class SpellChecker {
  /** Longer texts are compared by their start, which keeps the cost of a comparison fixed. */
  private static final int MAX_LENGTH = 200;

  private SpellChecker() {}

  /** The candidate nearest to {@code word}, if at most a third of it differs. */
  public static Optional<String> near(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .filter(best -> distance(word, best) <= Math.max(1, best.length() / 3));
  }

  /** Whether two words differ by a typo. Words that differ only in digits are versions. */
  public static boolean isTypoOf(String word, String meant) {
    return Math.abs(word.length() - meant.length()) <= 2
        && distance(word, meant) <= Math.min(2, meant.length() / 4)
        && !word.replaceAll("\\d", "").equals(meant.replaceAll("\\d", ""));
  }

  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return candidates.stream().min(Comparator.comparingInt(candidate -> distance(word, candidate)));
  }

  /** How many letters must be added, dropped, replaced or swapped with the next. */
  private static int distance(String one, String other) {
    String a = Texts.cut(one, MAX_LENGTH).toLowerCase(Locale.ROOT);
    String b = Texts.cut(other, MAX_LENGTH).toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    Arrays.setAll(edits[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      edits[i][0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
