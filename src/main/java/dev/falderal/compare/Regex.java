package dev.falderal.compare;

import static java.util.Objects.requireNonNullElse;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A user's regular expression, in RE2's syntax. It matches in linear time, or is refused at once.
 */
public final class Regex {
  /** RE2/J recurses over the program, so a large one may need more stack than a thread has. */
  private static final long LARGE_STACK = 512 << 20;

  private final Pattern pattern;

  /** What a text must start with to match. Checking that first is much quicker than RE2/J. */
  private final String start;

  private Regex(Pattern pattern) {
    this.pattern = pattern;
    this.start = requiredStart(pattern.pattern());
  }

  /** The plain characters after a leading {@code ^}, without one that may be optional. */
  private static String requiredStart(String regex) {
    if (!regex.startsWith("^") || regex.contains("|")) {
      return "";
    }
    int end = 1;
    while (end < regex.length()
        && regex.charAt(end) < 0x80
        && "\\.+*?()[]{}^$".indexOf(regex.charAt(end)) < 0) {
      end++;
    }
    // A repeat after an empty (?i) or \Q\E also applies to the last of these characters.
    boolean mayRepeat = end < regex.length() && "*?{+(\\".indexOf(regex.charAt(end)) >= 0;
    return regex.substring(1, mayRepeat ? Math.max(1, end - 1) : end);
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  public static Regex compile(String regex) {
    return compilePrepared(RegexPreparer.prepare(regex));
  }

  /** For a regex that is made of quoted text and of valid parts from {@link RegexPreparer}. */
  static Regex compilePrepared(String regex) {
    try {
      return new Regex(withEnoughStack(() -> Pattern.compile(regex)));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  public static String quote(String text) {
    return Pattern.quote(text);
  }

  /** The regex as RE2/J has it, which is the user's but for a few rewritten parts. */
  public String text() {
    return pattern.pattern();
  }

  public int groupCount() {
    return pattern.groupCount();
  }

  boolean matches(String text) {
    return withEnoughStack(() -> pattern.matcher(text).matches());
  }

  public boolean occursIn(String text) {
    return withEnoughStack(() -> pattern.matcher(text).find());
  }

  /** The first match and then its groups, or nothing. A group that took no part is empty. */
  public List<String> find(String text) {
    if (!text.startsWith(start)) {
      return List.of();
    }
    return withEnoughStack(
        () -> {
          var match = pattern.matcher(text);
          return match.find() ? groups(match) : List.of();
        });
  }

  /** Replaces every match with what the function makes of it and its groups. */
  String replaceAll(String text, Function<List<String>, String> replacement) {
    return withEnoughStack(
        () -> {
          StringBuilder replaced = new StringBuilder();
          int done = 0;
          int from = 0;
          Matcher match = pattern.matcher(text);
          while (from <= text.length() && match.find(from)) {
            // As in RE2 and sed, an empty match directly after another match does not count.
            if (from == 0 || match.end() > done) {
              replaced.append(text, done, match.start()).append(replacement.apply(groups(match)));
              done = match.end();
            }
            from = match.end() > match.start() ? done : afterCharacter(text, done);
          }
          return replaced.append(text, done, text.length()).toString();
        });
  }

  /** RE2/J itself goes on by one char after an empty match, which may be half of a character. */
  private static int afterCharacter(String text, int index) {
    return index < text.length() ? text.offsetByCodePoints(index, 1) : index + 1;
  }

  private List<String> groups(Matcher match) {
    return IntStream.rangeClosed(0, groupCount())
        .mapToObj(group -> requireNonNullElse(match.group(group), ""))
        .toList();
  }

  private static <T> T withEnoughStack(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError e) {
      try {
        return CompletableFuture.supplyAsync(
                work, task -> new Thread(null, task, "falderal-regex", LARGE_STACK).start())
            .join();
      } catch (CompletionException failure) {
        throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
      }
    }
  }
}
