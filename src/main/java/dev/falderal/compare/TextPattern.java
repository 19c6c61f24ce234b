package dev.falderal.compare;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.PatternSyntax;
import org.jspecify.annotations.Nullable;

/** An expected text, in which some parts may be regular expressions and the rest is literal. */
public final class TextPattern {
  private final StringBuilder plain = new StringBuilder();
  private final StringBuilder source = new StringBuilder();

  /** Null if the whole text is literal. */
  private final @Nullable Regex regex;

  private TextPattern(String text, PatternSyntax syntax) {
    if (syntax.occursIn(text)) {
      read(text, syntax);
      regex = Regex.compilePrepared(source.toString());
    } else {
      plain.append(text);
      regex = null;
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

  private void read(String text, PatternSyntax syntax) {
    int done = 0;
    for (int i = 0; i < text.length(); i = Math.max(done, i + 1)) {
      String placeholder = syntax.placeholderAt(text, i);
      if (!placeholder.isEmpty()) {
        addLiteral(text.substring(done, i));
        addRegex(placeholder, requireNonNull(syntax.placeholders().get(placeholder)));
        done = i + placeholder.length();
      } else if (syntax.braces() && text.startsWith("{{", i)) {
        addLiteral(text.substring(done, i));
        done = readBraces(text, i);
      }
    }
    addLiteral(text.substring(done));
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
    source.append("(?:").append(RegexPreparer.prepare(meaning)).append(')');
  }
}
