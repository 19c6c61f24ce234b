package dev.falderal.source;

import dev.falderal.compare.Regex;
import dev.falderal.compare.TextTemplate;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.NameList;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code where} clause: what a line of a test's file does if it matches.
 *
 * @param lineCount how many lines the regex is tried on
 * @param text what it gives, or the name of the test that it starts
 * @param on the names of the implementations that it holds for, or null for all
 */
record WhereClause(
    Location location,
    Regex regex,
    int lineCount,
    Action action,
    Target target,
    TextTemplate text,
    @Nullable TextTemplate status,
    @Nullable TextTemplate on) {

  private static final Pattern ESCAPE_OR_CLASS =
      Pattern.compile("\\\\.|\\[\\^?+]?+(?:\\[:\\w++:]|\\\\.|[^]])*+]");

  /** A regex that is one text, apart from its anchors and any blanks that may end its line. */
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("\\^?((?:[^\\\\.+*?()|\\[\\]{}^$]|\\\\\\p{Punct})*?)(?:(?: |\\\\s)\\*)?\\$?");

  enum Action {
    GIVE,
    SKIP,
    START_TEST,
    START_PART
  }

  /**
   * A clause that has matched a line.
   *
   * @param groups the match, and then its groups
   * @param lines that line and the rest of the file
   */
  record Match(WhereClause clause, List<String> groups, Location line, List<String> lines) {
    String text(boolean escapesBraces) {
      return clause.text.expand(groups, line.line(), escapesBraces);
    }
  }

  WhereClause checked() throws InvalidSuiteException {
    try {
      Stream.of(text, status, on)
          .filter(Objects::nonNull)
          .forEach(it -> it.checkGroups(regex.groupCount()));
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(location, String.valueOf(e.getMessage()));
    }
    if (on != null && NameList.split(on.text(), List.of()).isEmpty()) {
      throw new InvalidSuiteException(location, "this `on` names no implementation");
    } else if (on != null && (target == Target.BODY || isComment())) {
      throw new InvalidSuiteException(
          location,
          "a test's name, body and comments are the same for all implementations, so this clause can have no `on`");
    }
    return this;
  }

  /** The match and its groups at the first of these lines, or nothing. */
  List<String> find(List<String> lines) {
    return lines.size() < lineCount
        ? List.of()
        : regex.find(String.join("\n", lines.subList(0, lineCount)));
  }

  /** The line that the regex stands for, if it is plain text. */
  Optional<String> plainMarker() {
    Matcher plain = PLAIN_TEXT.matcher(Texts.cut(regex.text(), 200));
    return plain.matches()
        ? Optional.of(plain.group(1).replaceAll("\\\\(.)", "$1"))
        : Optional.empty();
  }

  /** Whether it only drops lines. */
  boolean isComment() {
    return target == Target.NOTHING && status == null && action != Action.SKIP;
  }

  boolean givesExpectation() {
    return target.isExpectation() || status != null;
  }

  /** One more than the times that a regex holds {@code \n}, outside brackets. */
  static int lineCount(String regex) {
    return 1
        + (int)
            ESCAPE_OR_CLASS.matcher(regex).results().filter(it -> it.group().equals("\\n")).count();
  }
}
