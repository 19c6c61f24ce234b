package dev.falderal.glob;

import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A pattern for paths, as in bash with globstar. {@code doc/globs.md} has the rules. */
public final class Glob {
  private static final String SPECIAL = "*?[{\\";
  private static final Pattern ESCAPED_SLASH = Pattern.compile("(\\\\\\\\)|\\\\(?=/)");

  private final String text;
  private final List<PathPattern> alternatives;
  private final PartialMatch start;

  private Glob(String text) {
    this.text = tidy(text);
    this.alternatives =
        BraceExpansion.of(text).stream().map(Glob::tidy).map(PathPattern::parse).toList();
    this.start = PartialMatch.start(alternatives);
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  public static Glob of(String text) {
    // A slash separates names even if it is escaped.
    return new Glob(ESCAPED_SLASH.matcher(text).replaceAll("$1"));
  }

  private static String tidy(String text) {
    return Location.plain(text).replaceAll("//+", "/");
  }

  /** The glob that matches only this path. */
  public static String quote(String path) {
    return path.replaceAll("[*?\\[{|\\\\]|(?<=[!@+])\\(", "\\\\$0");
  }

  /** The text of a glob that starts from another folder. */
  public static String resolve(BaseFolder base, String text) {
    return base.isCurrent() ? text : new BaseFolder(quote(base.path())).resolve(text);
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
    int length = alternatives.stream().mapToInt(PathPattern::maxLength).max().orElseThrow();
    return length == Integer.MAX_VALUE ? length : length - PathPattern.namesIn(root()).size();
  }

  /** Whether it matches a file whose path is spelt like this. */
  public boolean matches(String path) {
    PartialMatch match = start;
    for (String name : PathPattern.namesIn(path)) {
      match = match.after(name);
    }
    return match.matchesFile();
  }

  /** Whether it matches a file, however the file's path is spelt. */
  public boolean matchesFile(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return alternatives.stream()
        .map(PathPattern::root)
        .distinct()
        .anyMatch(
            root -> {
              Path folder = FileNames.normalised(root);
              return absolute.startsWith(folder) && matches(root + folder.relativize(absolute));
            });
  }

  /** The globs that its braces stand for. */
  List<PathPattern> alternatives() {
    return alternatives;
  }

  @Override
  public String toString() {
    return text;
  }
}
