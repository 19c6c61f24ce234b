package dev.falderal.source;

import dev.falderal.compare.Regex;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@code where} clause: what a line of a test's file gives if it matches. The text and the status
 * are templates.
 */
record WhereClause(
    Location location, Regex regex, Target target, String text, @Nullable String status) {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$(\\d)|%\\(line\\)|\\\\[nt\\\\$\"]|\\{\\{|}}");

  /** What the text is added to. */
  enum Target {
    OUTPUT,
    ERROR,
    INPUT,
    NOTHING,
    SKIP
  }

  WhereClause checked() throws InvalidSuiteException {
    if (PLACEHOLDER
        .matcher(text + " " + status)
        .results()
        .anyMatch(
            it -> it.group(1) != null && Integer.parseInt(it.group(1)) > regex.groupCount())) {
      throw new InvalidSuiteException(
          location,
          "this clause uses a group that its regex lacks; it has "
              + Texts.count(regex.groupCount(), "group"));
    }
    return this;
  }

  /** Fills a template in. With {@code patterns}, what the groups matched is escaped. */
  static String expand(String template, List<String> groups, int line, boolean patterns) {
    StringBuilder text = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(template);
    boolean inPattern = false;
    while (placeholder.find()) {
      String found = placeholder.group();
      inPattern = patterns && (found.equals("{{") || (inPattern && !found.equals("}}")));
      String value;
      if (placeholder.group(1) != null) {
        String group = groups.get(Integer.parseInt(placeholder.group(1)));
        value = inPattern ? Regex.quote(group) : patterns ? escapeBraces(group) : group;
      } else if (found.startsWith("\\") && !inPattern) {
        value = found.equals("\\n") ? "\n" : found.equals("\\t") ? "\t" : found.substring(1);
      } else {
        value = found.startsWith("%") ? Integer.toString(line) : found;
      }
      placeholder.appendReplacement(text, Matcher.quoteReplacement(value));
    }
    return placeholder.appendTail(text).toString();
  }

  /** A brace is escaped if another may come to stand beside it, which would open a pattern. */
  private static String escapeBraces(String group) {
    return group.replaceAll("(?<![^{])\\{|\\{(?![^{])", "{{\\\\{}}");
  }
}
