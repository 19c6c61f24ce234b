package dev.falderal.compare;

import org.jspecify.annotations.Nullable;

/** An expected text in which {@code {{...}}} is a regular expression and the rest is literal. */
public final class TextPattern {
  private TextPattern() {}

  public static boolean isIn(@Nullable String text) {
    return text != null && text.contains("{{");
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad pattern. */
  public static Regex of(String text) {
    StringBuilder regex = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", done)) {
      int close = text.indexOf("}}", open + 2);
      if (close < 0) {
        throw new IllegalArgumentException("{{ is never closed");
      }
      // The first brace of }}} may close a counted repeat.
      while (text.startsWith("}}}", close) && hasOpenRepeat(text.substring(open + 2, close))) {
        close++;
      }
      String inner = text.substring(open + 2, close);
      Regex.compile(inner);
      regex.append(Regex.quote(text.substring(done, open))).append("(?:").append(inner).append(')');
      done = close + 2;
    }
    return Regex.compileChecked(regex + Regex.quote(text.substring(done)));
  }

  static boolean matches(String expected, boolean hasPatterns, String actual) {
    return hasPatterns ? of(expected).matches(actual) : actual.equals(expected);
  }

  static boolean occursIn(String expected, boolean hasPatterns, String actual) {
    return hasPatterns ? of(expected).occursIn(actual) : actual.contains(expected);
  }

  private static boolean hasOpenRepeat(String regex) {
    return regex.endsWith("\\") || regex.lastIndexOf('{') > regex.lastIndexOf('}');
  }
}
