package dev.falderal.source;

import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.Texts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the {@code where} clauses find in the lines of one test's file. */
final class CommentExpectations {
  private final Map<WhereClause.Target, StringBuilder> texts =
      new EnumMap<>(WhereClause.Target.class);
  private @Nullable Integer status;
  private @Nullable String skipReason;

  CommentExpectations(String file, String body, List<WhereClause> rules, boolean patterns)
      throws InvalidSuiteException {
    List<String> lines =
        rules.isEmpty() ? List.of() : body.replaceFirst("^\uFEFF", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (WhereClause rule : rules) {
        List<String> groups = rule.regex().find(lines.get(i));
        if (!groups.isEmpty()) {
          apply(rule, groups, new Location(file, i + 1), patterns);
          break;
        }
      }
    }
  }

  private void apply(WhereClause rule, List<String> groups, Location line, boolean patterns)
      throws InvalidSuiteException {
    if (rule.target() == WhereClause.Target.SKIP && skipReason == null) {
      skipReason = "line " + line.line() + " says " + Texts.oneLine(groups.get(0), 100);
    }
    String text =
        WhereClause.expand(
            rule.text(),
            groups,
            line.line(),
            patterns && rule.target() != WhereClause.Target.INPUT);
    texts.computeIfAbsent(rule.target(), target -> new StringBuilder()).append(text).append('\n');
    if (rule.status() != null) {
      String given = WhereClause.expand(rule.status(), groups, line.line(), false).strip();
      if (!given.matches("\\d{1,3}")) {
        throw new InvalidSuiteException(
            line, "`" + Texts.oneLine(given, 40) + "` is not an exit status");
      } else if (status != null && status != Integer.parseInt(given)) {
        throw new InvalidSuiteException(
            line, "this line expects status " + given + ", but an earlier one expects " + status);
      }
      status = Integer.parseInt(given);
    }
  }

  /** The lines that were given to a target, or null if none were. */
  @Nullable String text(WhereClause.Target target) {
    return Objects.toString(texts.get(target), null);
  }

  @Nullable Integer status() {
    return status;
  }

  @Nullable String skipReason() {
    return skipReason;
  }
}
