package dev.falderal.report;

import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.text.Normalizer;
import java.util.stream.IntStream;

/** Spells out the characters by which two lines of a diff could differ unseen. */
final class InvisibleCharacters {
  private InvisibleCharacters() {}

  /** Whether two lines differ only in how accents are composed, or in characters of like shape. */
  static boolean lookAlike(String one, String other) {
    int[] a = Normalizer.normalize(one, Normalizer.Form.NFKC).codePoints().toArray();
    int[] b = Normalizer.normalize(other, Normalizer.Form.NFKC).codePoints().toArray();
    return a.length == b.length
        && IntStream.range(0, a.length).allMatch(i -> mayLookAlike(a[i], b[i]));
  }

  /** Such as a Latin and a Cyrillic a, or a hyphen and a dash. */
  private static boolean mayLookAlike(int a, int b) {
    return a == b
        || (Math.max(a, b) >= 0x80
            && ((Character.isLetter(a) && Character.isLetter(b))
                ? Character.UnicodeScript.of(a) != Character.UnicodeScript.of(b)
                : !Character.isLetter(a) && !Character.isLetter(b)));
  }

  /** Marks tabs and trailing spaces, and escapes what is invisible or, if asked, not ASCII. */
  static String reveal(String text, boolean endsTheLine, boolean asciiOnly) {
    int trailing = endsTheLine ? text.stripTrailing().length() : text.length();
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '\t' || (c == ' ' && i >= trailing)) {
        shown.append(c == '\t' ? '→' : '·');
      } else if (c >= 0x80 && !Utf8.isInvalidByte(c) && (asciiOnly || isInvisible(c))) {
        shown.append("\\u{%04x}".formatted(c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return Texts.visible(shown.toString());
  }

  private static boolean isInvisible(int c) {
    boolean isVariationSelector = (c >= 0xfe00 && c <= 0xfe0f) || (c >= 0xe0100 && c <= 0xe01ef);
    return isVariationSelector
        || Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
