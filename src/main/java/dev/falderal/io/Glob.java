package dev.falderal.io;

import dev.falderal.model.Location;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pattern for paths. As in a shell, a wildcard does not match a dot at the start of a name. */
public final class Glob {
  private static final String SPECIAL = "*?[{\\";
  private static final String NAME = "(?!\\.)[^/]++";

  private static final Pattern INNERMOST_BRACES =
      Pattern.compile("(?s)((?:\\\\.|[^\\\\])*?)\\{((?:\\\\.|[^\\\\{}])*+)}(.*)");
  private static final int MAX_ALTERNATIVES = 1000;

  private final String text;
  private final Pattern pattern;

  private Glob(String text) {
    this.text = text;
    this.pattern =
        Pattern.compile(
            expandBraces(text).stream().map(Glob::toRegex).collect(Collectors.joining("|")),
            Pattern.DOTALL);
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  public static Glob of(String text) {
    try {
      return new Glob(Location.plain(text).replaceAll("//+", "/"));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "a bracket or brace in it is not closed, or a range is reversed", e);
    }
  }

  /** The glob that matches only this path. */
  public static String quote(String path) {
    return path.replaceAll("[*?\\[{\\\\]", "\\\\$0");
  }

  /** The folder above its first wildcard, with a final slash, or nothing for the current one. */
  public String root() {
    int literal = 0;
    while (literal < text.length() && SPECIAL.indexOf(text.charAt(literal)) < 0) {
      literal++;
    }
    return text.substring(0, text.lastIndexOf('/', literal) + 1);
  }

  /** How many levels below its root a match can be. */
  public int depth() {
    return text.contains("**")
        ? Integer.MAX_VALUE
        : text.substring(root().length()).split("/", -1).length;
  }

  public boolean matches(String path) {
    return pattern.matcher(path).matches();
  }

  /** Whether it matches a file, however the file's path is spelt. */
  public boolean matchesFile(Path file) {
    return matches(
        root() + Location.absolute(root()).relativize(file.toAbsolutePath().normalize()));
  }

  /** Whether it names this folder, or everything in it. */
  public boolean covers(String folder) {
    return text.equals(folder)
        || text.equals(folder + "/")
        || (text.endsWith("/**") && matches(folder + "/x"));
  }

  /** Whether a hidden folder below its root could hold a match. */
  public boolean entersHiddenFolders() {
    return ("/" + text.substring(root().length())).matches("(?s).*[/{,]\\..*/.*");
  }

  /** The globs that the braces stand for. */
  private static List<String> expandBraces(String glob) {
    List<String> expanded = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(glob));
    while (!pending.isEmpty()) {
      String next = pending.pop();
      Matcher braces = INNERMOST_BRACES.matcher(next);
      if (!braces.matches()) {
        expanded.add(next);
      } else if (expanded.size() + pending.size() > MAX_ALTERNATIVES) {
        throw new IllegalArgumentException("its braces stand for too many globs");
      } else {
        Stream.of(braces.group(2).split("(?<!\\\\),", -1))
            .forEach(it -> pending.add(braces.group(1) + it + braces.group(3)));
      }
    }
    return expanded;
  }

  private static String toRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    int i = 0;
    while (i < glob.length()) {
      boolean startsName = i == 0 || glob.charAt(i - 1) == '/';
      int c = glob.codePointAt(i);
      int next = i + Character.charCount(c);
      if (glob.startsWith("**", i)) {
        next = i + 3;
        if (!startsName || (next <= glob.length() && glob.charAt(i + 2) != '/')) {
          throw new IllegalArgumentException("** must stand alone between slashes, as in **/*.c");
        }
        regex.append("(?:" + NAME + "/)*").append(next > glob.length() ? NAME : "");
      } else if (c == '*' || c == '?') {
        regex.append(startsName ? "(?!\\.)" : "").append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[' || c == '{') {
        next = glob.indexOf(']', i + 2) + 1;
        if (c == '{' || next == 0) {
          throw new PatternSyntaxException("unclosed", glob, i);
        }
        regex
            .append("(?!/)[")
            .append(
                glob.substring(i + 1, next - 1)
                    .replaceAll("[\\[\\]&\\\\]", "\\\\$0")
                    .replaceFirst("^!", "^"))
            .append(']');
      } else {
        if (c == '\\' && next < glob.length()) {
          c = glob.codePointAt(next);
          next += Character.charCount(c);
        }
        regex.append("\\x{").append(Integer.toHexString(c)).append('}');
      }
      i = next;
    }
    return regex.toString();
  }

  @Override
  public String toString() {
    return text;
  }
}
