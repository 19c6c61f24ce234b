package dev.falderal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches text against a shape such as {@code Tests for functionality "..."}. A space in the shape
 * matches any whitespace, and is optional beside a quote or colon.
 */
public final class ShapeMatcher {
  private static final String BLANK = "...";

  private ShapeMatcher() {}

  /** The shortest text for each {@code ...} of the shape, or null if it does not match. */
  public static @Nullable List<String> match(String shape, String text, boolean anyCase) {
    List<String> blanks = new ArrayList<>();
    int phraseEnd = phraseEnd(shape, 0);
    int position = matchAt(shape.substring(0, phraseEnd), text, 0, anyCase);
    while (position >= 0 && phraseEnd < shape.length()) {
      int phraseStart = phraseEnd + BLANK.length();
      phraseEnd = phraseEnd(shape, phraseStart);
      String phrase = shape.substring(phraseStart, phraseEnd);
      boolean quoted = phrase.startsWith("\"");
      int blankEnd = position - 1;
      int after;
      do {
        blankEnd = quoted ? text.indexOf('"', blankEnd + 1) : wordEnd(text, position);
        after = blankEnd < 0 ? -1 : matchAt(phrase, text, blankEnd, anyCase);
      } while (quoted
          && blankEnd >= 0
          && (after < 0 || (phraseEnd == shape.length() && after < text.length())));
      if (after < 0) {
        return null;
      }
      blanks.add(text.substring(position, blankEnd));
      position = after;
    }
    return position == text.length() ? blanks : null;
  }

  /** Whether the text starts with the shape's first phrase, in any letter case. */
  public static boolean opens(String shape, String text) {
    return matchAt(shape.substring(0, phraseEnd(shape, 0)), text.stripLeading(), 0, true) >= 0;
  }

  private static int phraseEnd(String shape, int start) {
    int blank = shape.indexOf(BLANK, start);
    return blank < 0 ? shape.length() : blank;
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && !isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Where the phrase ends if it is at {@code start}, or else -1. */
  private static int matchAt(String phrase, String text, int start, boolean anyCase) {
    int position = start;
    for (int i = 0; i < phrase.length(); i++) {
      if (phrase.charAt(i) == ' ') {
        int before = position;
        while (position < text.length() && isSpace(text.charAt(position))) {
          position++;
        }
        boolean optional =
            phrase.startsWith("\"", i + 1)
                || phrase.startsWith("\"", i - 1)
                || phrase.startsWith(":", i - 1);
        if (position == before && !optional) {
          return -1;
        }
      } else if (!text.regionMatches(anyCase, position++, phrase, i, 1)) {
        return -1;
      }
    }
    return position;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
