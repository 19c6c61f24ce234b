package dev.falderal.glob;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Reads the part of a glob between two slashes, once its braces are expanded. */
final class NamePatternParser {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");

  /** Bash's extglob. Without a bar, {@code *(1)} is taken for a wildcard and a name's ending. */
  private static final Pattern EXTENDED = Pattern.compile("[!@+]\\(|[*?]\\([^)]*\\|");

  private final String text;
  private int position;

  private NamePatternParser(String text) {
    this.text = text;
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  static NamePattern parse(String text) {
    if (text.equals("**")) {
      return new NamePattern.AnyFolders();
    }
    String unescaped = ESCAPE.matcher(text).replaceAll("_");
    if (EXTENDED.matcher(unescaped).find()) {
      throw new IllegalArgumentException(
          "extended patterns such as @(a|b) are not supported; use braces or `except`, or write \\( for a parenthesis");
    }
    return unescaped.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0)
        ? new NamePatternParser(text).wildcard()
        : new NamePattern.Literal(ESCAPE.matcher(text).replaceAll("$1"));
  }

  private NamePattern wildcard() {
    List<List<IntPredicate>> segments = new ArrayList<>();
    List<IntPredicate> segment = new ArrayList<>();
    while (position < text.length()) {
      if (take("**")) {
        throw new IllegalArgumentException("** must stand alone between slashes, as in **/*.c");
      } else if (take("{")) {
        throw new IllegalArgumentException(
            "a brace in it is not closed, or holds neither a comma nor a range such as 1..9; write \\{ for a brace");
      } else if (take("*")) {
        segments.add(segment);
        segment = new ArrayList<>();
      } else if (take("?")) {
        segment.add(c -> true);
      } else if (take("[")) {
        segment.add(brackets());
      } else {
        int literal = character();
        segment.add(c -> c == literal);
      }
    }
    segments.add(segment);
    return new NamePattern.Wildcard(segments, text.startsWith(".") || text.startsWith("\\."));
  }

  private IntPredicate brackets() {
    boolean isNegated = take("!") || take("^");
    List<IntPredicate> members = new ArrayList<>();
    // The first member is read before any closing bracket, so it may be one.
    do {
      members.add(isAtClass() ? namedClass() : characterOrRange());
    } while (!take("]"));
    return c -> members.stream().anyMatch(member -> member.test(c)) != isNegated;
  }

  private boolean isAtClass() {
    return isAt("[:") || isAt("[=") || isAt("[.");
  }

  private IntPredicate namedClass() {
    int start = position;
    int end = text.indexOf(text.charAt(start + 1) + "]", start + 2);
    if (end < 0) {
      throw new IllegalArgumentException(
          "a "
              + text.substring(start, start + 2)
              + " in it is not closed; write \\[ for a bracket");
    }
    position = end + 2;
    return CharacterClass.of(text.substring(start, position));
  }

  private IntPredicate characterOrRange() {
    int start = position;
    int first = character();
    if (isAt("-]") || !take("-")) {
      return c -> c == first;
    } else if (isAtClass()) {
      throw new IllegalArgumentException("a range cannot end with a class");
    }
    int last = character();
    if (last < first) {
      throw new IllegalArgumentException(
          "the range " + text.substring(start, position) + " is reversed");
    }
    return c -> first <= c && c <= last;
  }

  /** Reads a character, which may be escaped. Only an open bracket asks for one at the end. */
  private int character() {
    if (position == text.length()) {
      throw new IllegalArgumentException(
          "a bracket in it is not closed before the next slash or the end; write \\[ for a bracket");
    }
    if (isAt("\\") && position + 1 < text.length()) {
      position++;
    }
    int c = text.codePointAt(position);
    position += Character.charCount(c);
    return c;
  }

  private boolean isAt(String expected) {
    return text.startsWith(expected, position);
  }

  private boolean take(String expected) {
    boolean isThere = isAt(expected);
    if (isThere) {
      position += expected.length();
    }
    return isThere;
  }
}
