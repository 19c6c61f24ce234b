package dev.falderal.markdown;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The metadata that a Markdown file may start with, in YAML, TOML or JSON. */
public record FrontMatter(String text) {
  private static final Pattern START =
      Pattern.compile(
          "(---|\\+\\+\\+|;;;|\\{)[ \t]*+\n(?:[ \t]*+(?:#.*+)?\n){0,50}+[ \t]*+(?:\\{|\\[|[\"']?[\\w. -]++[\"']?[ \t]*+[:=])");
  private static final Pattern TITLE =
      Pattern.compile(
          "(?m)^(?:title|[ \t]*+\"title\")[ \t]*+[:=][ \t]*+(?:\"(.*)\"|'(.*)'|([^>|\\s].*?)),?[ \t]*+$");

  /** The text is empty if there is no front matter. A rule above ordinary prose does not count. */
  public static FrontMatter of(String markdown) {
    Matcher start = START.matcher(markdown);
    if (!start.lookingAt()) {
      return new FrontMatter("");
    }
    String closing =
        switch (start.group(1)) {
          case "---" -> "---|\\.\\.\\.";
          case "{" -> "}";
          default -> Pattern.quote(start.group(1));
        };
    Matcher end = Pattern.compile("(?m)^(?:" + closing + ")[ \t]*+$").matcher(markdown);
    return new FrontMatter(end.find(start.end()) ? markdown.substring(0, end.end()) : "");
  }

  public Optional<String> title() {
    Matcher title = TITLE.matcher(text);
    return title.find()
        ? Stream.of(title.group(1), title.group(2), title.group(3))
            .filter(Objects::nonNull)
            .findFirst()
        : Optional.empty();
  }

  /** The Markdown with empty lines in place of its front matter, so that line numbers stay. */
  static String blankedIn(String markdown) {
    String text = of(markdown).text;
    return text.isEmpty()
        ? markdown
        : text.replaceAll("[^\n]", "") + markdown.substring(text.length());
  }
}
