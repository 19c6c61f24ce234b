package dev.falderal.source;

import dev.falderal.compare.TextTemplate;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.source.WhereClause.Target;
import dev.falderal.text.Texts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the {@code where} clauses find in the lines of one test's file. */
final class CommentExpectations {
  private final Map<Target, StringBuilder> texts = new EnumMap<>(Target.class);
  private @Nullable Integer status;
  private @Nullable String skipReason;

  CommentExpectations(String file, String body, List<WhereClause> clauses, boolean patterns)
      throws InvalidSuiteException {
    List<String> lines =
        clauses.isEmpty() ? List.of() : body.replaceFirst("^\uFEFF", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (WhereClause clause : clauses) {
        List<String> groups = clause.regex().find(lines.get(i));
        if (!groups.isEmpty()) {
          apply(clause, groups, new Location(file, i + 1), patterns);
          break;
        }
      }
    }
  }

  private void apply(WhereClause clause, List<String> groups, Location line, boolean patterns)
      throws InvalidSuiteException {
    if (clause.target() == Target.SKIP && skipReason == null) {
      skipReason = "a line says " + Texts.oneLine(groups.get(0), 100);
    }
    String text =
        new TextTemplate(clause.text())
            .expand(groups, line.line(), patterns && clause.target() != Target.INPUT);
    texts.computeIfAbsent(clause.target(), target -> new StringBuilder()).append(text).append('\n');
    if (clause.status() != null) {
      String given = new TextTemplate(clause.status()).expand(groups).strip();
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
  @Nullable String text(Target target) {
    return Objects.toString(texts.get(target), null);
  }

  @Nullable Integer status() {
    return status;
  }

  @Nullable String skipReason() {
    return skipReason;
  }
}
