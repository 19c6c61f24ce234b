package dev.falderal.compare;

import dev.falderal.model.PatternSyntax;
import org.jspecify.annotations.Nullable;

/** An expected text, in which some parts may be regular expressions and the rest is literal. */
public final class TextPattern {
  private final StringBuilder plain = new StringBuilder();
  private final StringBuilder source = new StringBuilder();

  /** Null if the whole text is literal. */
  private final @Nullable Regex regex;

  private TextPattern(String text, PatternSyntax syntax) {
    int done = 0;
    for (int open = text.indexOf("{{");
        syntax.braces() && open >= 0;
        open = text.indexOf("{{", done)) {
      addLiteral(text.substring(done, open));
      done = readBraces(text, open);
    }
    if (done == 0) {
      plain.append(text);
      regex = null;
    } else {
      addLiteral(text.substring(done));
      regex = Regex.compileChecked(source.toString());
    }
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad pattern. */
  public static TextPattern of(String text, PatternSyntax syntax) {
    return new TextPattern(text, syntax);
  }

  public boolean matches(String actual) {
    return regex == null ? actual.contentEquals(plain) : regex.matches(actual);
  }

  boolean occursIn(String actual) {
    return regex == null ? actual.contains(plain) : regex.occursIn(actual);
  }

  /** The text for a comparison that knows no patterns. Escaped braces are braces again. */
  String plainText() {
    return plain.toString();
  }

  /** Returns the index after the closing braces. */
  private int readBraces(String text, int open) {
    int close = text.indexOf("}}", open + 2);
    if (close < 0) {
      throw new IllegalArgumentException("{{ is never closed");
    }
    // The first brace of }}} may close a counted repeat.
    while (text.startsWith("}}}", close) && hasOpenRepeat(text.substring(open + 2, close))) {
      close++;
    }
    String inner = text.substring(open + 2, close);
    if (inner.matches("(\\\\\\{)++")) {
      addLiteral(inner.replace("\\", ""));
    } else {
      Regex.compile(inner);
      addRegex(text.substring(open, close + 2), inner);
    }
    return close + 2;
  }

  private static boolean hasOpenRepeat(String regex) {
    return regex.endsWith("\\") || regex.matches("(?s).*(?<!\\\\)\\{[^{}]*+");
  }

  private void addLiteral(String text) {
    plain.append(text);
    source.append(Regex.quote(text));
  }

  private void addRegex(String written, String meaning) {
    plain.append(written);
    source.append("(?:").append(meaning).append(')');
  }
}
