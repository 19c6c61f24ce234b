package dev.falderal.glob;

import java.util.regex.Pattern;

/** Parses the part of a glob between two slashes, once its braces are expanded. */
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
    StringBuilder regex = new StringBuilder(segment());
    while (take("*")) {
      String segment = segment();
      // The earliest place for a segment leaves the most room for the rest. An atomic group keeps
      // the regex from trying later places, which would take exponential time.
      regex.append(position < text.length() ? "(?>.*?" + segment + ")" : ".*" + segment);
    }
    return new NamePattern.Wildcard(
        Pattern.compile(regex.toString(), Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS),
        text.startsWith(".") || text.startsWith("\\."));
  }

  /** The regex for the text up to the next star, or up to the end. */
  private String segment() {
    StringBuilder regex = new StringBuilder();
    while (position < text.length() && !isAt("*")) {
      if (take("{")) {
        throw new IllegalArgumentException(
            "a brace in it is not closed, or holds neither a comma nor a range such as 1..9; write \\{ for a brace");
      }
      regex.append(take("?") ? "." : take("[") ? brackets() : literal(character()));
    }
    if (isAt("**")) {
      throw new IllegalArgumentException("** must stand alone between slashes, as in **/*.c");
    }
    return regex.toString();
  }

  private String brackets() {
    StringBuilder regex = new StringBuilder(take("!") || take("^") ? "[^" : "[");
    // The first member is read before any closing bracket, so it may be one.
    do {
      regex.append(isAtClass() ? namedClass() : characterOrRange());
    } while (!take("]"));
    return regex + "]";
  }

  private boolean isAtClass() {
    return isAt("[:") || isAt("[=") || isAt("[.");
  }

  private String namedClass() {
    int start = position;
    int end = text.indexOf(text.charAt(start + 1) + "]", start + 2);
    if (end < 0) {
      throw new IllegalArgumentException(
          "a "
              + text.substring(start, start + 2)
              + " in it is not closed; write \\[ for a bracket");
    }
    position = end + 2;
    return regexOfClass(text.substring(start, position));
  }

  /** A class such as {@code [:digit:]}, as it is in a UTF-8 locale. */
  private static String regexOfClass(String name) {
    return switch (name) {
      case "[:alnum:]" -> "\\p{Alnum}";
      case "[:alpha:]" -> "\\p{Alpha}";
      case "[:ascii:]" -> "\\p{ASCII}";
      case "[:blank:]" -> "\\p{Blank}";
      case "[:cntrl:]" -> "\\p{Cntrl}";
      case "[:digit:]" -> "[0-9]";
      case "[:graph:]" -> "\\p{Graph}";
      case "[:lower:]" -> "\\p{Lower}";
      case "[:print:]" -> "\\p{Print}";
      case "[:punct:]" -> "[\\p{Graph}&&\\P{Alnum}]";
      case "[:space:]" -> "\\p{Space}";
      case "[:upper:]" -> "\\p{Upper}";
      case "[:word:]" -> "[\\p{Alnum}_]";
      case "[:xdigit:]" -> "[0-9A-Fa-f]";
      default ->
          throw new IllegalArgumentException(
              name + " is not supported; use a class such as [:digit:] or [:alpha:]");
    };
  }

  private String characterOrRange() {
    int start = position;
    int first = character();
    if (isAt("-]") || !take("-")) {
      return literal(first);
    } else if (isAtClass()) {
      throw new IllegalArgumentException("a range cannot end with a class");
    }
    int last = character();
    if (last < first) {
      throw new IllegalArgumentException(
          "the range " + text.substring(start, position) + " is reversed");
    }
    return literal(first) + "-" + literal(last);
  }

  private static String literal(int character) {
    return "\\x{" + Integer.toHexString(character) + "}";
  }

  /** Reads a character, which may be escaped. The text can end here only inside a bracket. */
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
