package dev.falderal.compare;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** An expected text in which {@code {{...}}} is a regular expression and the rest is literal. */
public final class TextPattern {
  /** RE2 writes counted repeats out in full, so nested ones could fill the heap. */
  private static final long MAX_PROGRAM_SIZE = 100_000;

  private final Pattern pattern;

  private TextPattern(Pattern pattern) {
    this.pattern = pattern;
  }

  public static boolean isIn(@Nullable String text) {
    return text != null && text.contains("{{");
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad pattern. */
  public static TextPattern of(String text) {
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
      compile(checkSize(inner));
      regex
          .append(Pattern.quote(text.substring(done, open)))
          .append("(?:")
          .append(inner)
          .append(')');
      done = close + 2;
    }
    return new TextPattern(compile(regex + Pattern.quote(text.substring(done))));
  }

  /** Like {@link #of}, for a text that is all one regular expression. */
  public static TextPattern ofRegex(String regex) {
    return new TextPattern(compile(checkSize(regex)));
  }

  public boolean matches(String actual) {
    return pattern.matcher(actual).matches();
  }

  public boolean occursIn(String actual) {
    return pattern.matcher(actual).find();
  }

  private static boolean hasOpenRepeat(String regex) {
    return regex.endsWith("\\") || regex.lastIndexOf('{') > regex.lastIndexOf('}');
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException("nested too deeply", e);
    }
  }

  /** Estimates the size of the compiled program, group by group. */
  private static String checkSize(String regex) {
    Deque<Long> enclosing = new ArrayDeque<>();
    long size = 0;
    long last = 0;
    for (int i = 0; i < regex.length(); i++) {
      char c = regex.charAt(i);
      if (c == '(') {
        enclosing.push(size);
        size = 0;
      } else if (c == ')' && !enclosing.isEmpty()) {
        last = size;
        size += enclosing.pop();
      } else if (c == '{') {
        long count = 0;
        while (i + 1 < regex.length()
            && "0123456789,}".indexOf(regex.charAt(i + 1)) >= 0
            && regex.charAt(i) != '}') {
          char digit = regex.charAt(++i);
          boolean upperBound = digit == ',' && !regex.startsWith("}", i + 1);
          count =
              upperBound
                  ? 0
                  : Character.isDigit(digit) ? Math.min(1000, count * 10 + digit - '0') : count;
        }
        last *= Math.max(1, count);
        size += last;
      } else {
        i += c == '\\' ? 1 : 0;
        last = 1;
        size++;
      }
      if (size > MAX_PROGRAM_SIZE) {
        throw new IllegalArgumentException("too large once its repeats are written out");
      }
    }
    return regex;
  }
}
