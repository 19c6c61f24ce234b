package dev.falderal.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a user's regex for RE2/J. It refuses one that would hang RE2/J or fill its memory, and
 * rewrites the parts that would go wrong. Syntax errors are left to RE2/J.
 */
final class RegexPreparer {
  /** RE2 writes counted repeats out in full, so nested ones could fill the heap. */
  private static final long MAX_PROGRAM_SIZE = 100_000;

  private static final int MAX_DEPTH = 1000;

  // RE2/J loops for ever when it looks for the other cases of these old Cyrillic letters.
  private static final int FIRST_UNFOLDABLE = 0x1c80;
  private static final int LAST_UNFOLDABLE = 0x1c88;

  /**
   * RE2/J merges the starts of neighbouring alternatives without regard to letter case, as in
   * {@code E1|[Ee]2}. One that can never match keeps them apart.
   */
  private static final String SAFE_BAR = "|\\b\\B|";

  private static final Pattern REPEAT = Pattern.compile("\\{(\\d{1,4})(?:,(\\d{1,4})?)?}");
  private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?P?<\\w++>(?!\\?)");
  private static final Pattern IGNORE_CASE = Pattern.compile("\\(\\?[msU]*+i");
  private static final Pattern NAMED_CLASS =
      Pattern.compile("\\\\([pP](\\{[^}]{0,40}}|\\w)|[dDsSwW])");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:\\^?[a-z]{1,9}:]");
  private static final Pattern HEX = Pattern.compile("\\\\x\\{0*(\\p{XDigit}{1,6})}");

  private final String regex;
  private final StringBuilder prepared = new StringBuilder();
  private int copied;
  private boolean ignoresCase;
  private int position;

  private RegexPreparer(String regex) {
    this.regex = regex;
  }

  static String prepare(String regex) {
    return new RegexPreparer(regex).prepare();
  }

  private String prepare() {
    Deque<Long> enclosing = new ArrayDeque<>();
    long size = 0;
    long last = 0;
    while (position < regex.length()) {
      Matcher repeat = take(REPEAT);
      if (repeat != null) {
        last *= Math.max(1, Integer.parseInt(requireNonNullElse(repeat.group(2), repeat.group(1))));
        size += last;
      } else if (opensGroup()) {
        enclosing.push(size);
        size = 0;
      } else if (!enclosing.isEmpty() && take(")")) {
        last = size + 1;
        size = last + enclosing.pop();
      } else {
        last = readAtom();
        size += last;
      }
      if (size > MAX_PROGRAM_SIZE) {
        throw new IllegalArgumentException("too large once its repeats are written out");
      } else if (enclosing.size() > MAX_DEPTH) {
        throw new IllegalArgumentException("nested too deeply");
      }
    }
    return prepared.append(regex, copied, position).toString();
  }

  /** Puts a text in the place of what has been read since {@code start}. */
  private void rewrite(int start, String text) {
    prepared.append(regex, copied, start).append(text);
    copied = position;
  }

  private boolean opensGroup() {
    int start = position;
    if (take(NAMED_GROUP) != null) {
      // Groups are used only by number, and a name would clash when a placeholder is used twice.
      rewrite(start, "(");
    } else if (take(IGNORE_CASE) != null) {
      ignoresCase = true;
    } else {
      return take("(");
    }
    return true;
  }

  /** Reads a character, a bar, a class or a quoted text, and returns its size. */
  private int readAtom() {
    int start = position;
    if (take("|")) {
      rewrite(start, SAFE_BAR);
    } else if (take("\\Q")) {
      while (position < regex.length() && !regex.startsWith("\\E", position)) {
        int c = next();
        checkRange(c, c);
      }
      if (!take("\\E")) {
        // Left open, it would quote the rest of a pattern that this regex is a part of.
        rewrite(position, "\\E");
      }
      return position - start;
    } else if (take("[")) {
      readClass();
    } else if (take(NAMED_CLASS) == null) {
      int c = readCharacter();
      checkRange(c, c);
    }
    return 1;
  }

  private void readClass() {
    take("^");
    do {
      if (take(POSIX_CLASS) == null && take(NAMED_CLASS) == null) {
        int low = readCharacter();
        checkRange(low, !regex.startsWith("-]", position) && take("-") ? readCharacter() : low);
      }
    } while (position < regex.length() && !take("]"));
  }

  private int readCharacter() {
    Matcher hex = take(HEX);
    if (hex != null) {
      return Integer.parseInt(hex.group(1), 16);
    }
    take("\\");
    return next();
  }

  private void checkRange(int low, int high) {
    if (ignoresCase && low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE) {
      throw new IllegalArgumentException(
          "(?i) cannot be used with U+1C80 to U+1C88; leave them out of the range");
    }
  }

  private int next() {
    int c = position < regex.length() ? regex.codePointAt(position) : 0;
    position = Math.min(regex.length(), position + Character.charCount(c));
    return c;
  }

  private boolean take(String text) {
    boolean found = regex.startsWith(text, position);
    position += found ? text.length() : 0;
    return found;
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher match = pattern.matcher(regex).region(position, regex.length());
    if (!match.lookingAt()) {
      return null;
    }
    position = match.end();
    return match;
  }
}
