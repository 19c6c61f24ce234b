package dev.falderal.compare;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TEXT of a pragma, in which {@code $1} stands for a group and {@code %(line)} for a number. */
public record TextTemplate(String text) {
  private static final Pattern SPECIAL =
      Pattern.compile("\\$(\\d)|%\\(line([+-]\\d{1,9})?\\)|\\\\[nt\\\\$\"]|\\{\\{|}}");
  private static final Pattern VARIABLE = Pattern.compile("%\\([\\w+-]++\\)");

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a group is missing.
   */
  public void checkGroups(int count) {
    if (SPECIAL
        .matcher(text)
        .results()
        .anyMatch(it -> it.group(1) != null && Integer.parseInt(it.group(1)) > count)) {
      throw new IllegalArgumentException(
          "this text uses a group that its regex lacks; it has " + Texts.count(count, "group"));
    }
  }

  /** Describes the first {@code %(name)} that stays as it is written, if there is one. */
  public Optional<String> unknownVariable(boolean hasLine) {
    String advice =
        hasLine
            ? "this text knows only %(line), %(line-N) and %(line+N)"
            : "this text has no variables";
    return VARIABLE
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(it -> !hasLine || !SPECIAL.matcher(it).matches())
        .findFirst()
        .map(it -> "unknown variable " + Texts.cut(it, 40) + " was left as it is; " + advice);
  }

  /** Fills in a text that belongs to no line. */
  public String expand(List<String> groups) {
    return expand(groups, 0, false);
  }

  /** With {@code braces}, what a group matched is escaped, so that it opens no pattern. */
  public String expand(List<String> groups, int line, boolean braces) {
    StringBuilder expanded = new StringBuilder();
    Matcher special = SPECIAL.matcher(text);
    boolean inPattern = false;
    while (special.find()) {
      String found = special.group();
      inPattern = braces && (found.equals("{{") || (inPattern && !found.equals("}}")));
      String value = found;
      if (special.group(1) != null) {
        String group = groups.get(Integer.parseInt(special.group(1)));
        value = inPattern ? Regex.quote(group) : braces ? escapeBraces(group) : group;
      } else if (found.startsWith("\\") && !inPattern) {
        value = found.equals("\\n") ? "\n" : found.equals("\\t") ? "\t" : found.substring(1);
      } else if (found.startsWith("%") && line > 0) {
        value =
            Integer.toString(line + Integer.parseInt(requireNonNullElse(special.group(2), "0")));
      }
      special.appendReplacement(expanded, Matcher.quoteReplacement(value));
    }
    return special.appendTail(expanded).toString();
  }

  /** A brace is escaped if another may come to stand beside it. */
  private static String escapeBraces(String group) {
    return group.replaceAll("(?<![^{])\\{|\\{(?![^{])", "{{\\\\{}}");
  }
}
