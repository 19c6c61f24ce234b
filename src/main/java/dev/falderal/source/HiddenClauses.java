package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the {@code where} clauses that match some lines, but lose every one to an earlier clause.
 */
final class HiddenClauses {
  /** Those that have not applied to any line so far. */
  private final List<WhereClause> unused;

  private final IdentityHashMap<WhereClause, WhereClause.Match> hiddenBy = new IdentityHashMap<>();

  HiddenClauses(FileClauses clauses) {
    unused = new ArrayList<>(clauses.whereClauses());
    // No test or check is lost with these two, and they often come last to take what is left.
    unused.removeIf(it -> it.isComment() || it.action() == WhereClause.Action.SKIP);
  }

  void add(WhereClause.Match match) {
    unused.remove(match.clause());
    for (WhereClause clause : unused) {
      if (!hiddenBy.containsKey(clause)
          && !isFallbackFor(match.clause(), clause)
          && hides(match, clause)) {
        hiddenBy.put(clause, match);
      }
    }
  }

  /**
   * A clause such as {@code ^---} after {@code ^--- error} is not hidden: it still gets {@code
   * ---}.
   */
  private static boolean hides(WhereClause.Match earlier, WhereClause later) {
    List<String> groups = later.find(earlier.lines());
    if (groups.isEmpty()) {
      return false;
    }
    String matched = groups.get(0);
    String line = earlier.lines().get(0);
    boolean isStartOfLine = line.startsWith(matched) && !line.equals(matched);
    return !isStartOfLine
        || earlier.clause().lineCount() > 1
        || earlier.clause().regex().occursIn(matched);
  }

  /** A general clause after a special one with the same effect is meant to get only the rest. */
  private static boolean isFallbackFor(WhereClause earlier, WhereClause later) {
    return later.action() == earlier.action()
        && later.target() == earlier.target()
        && later.on() == null
        && (later.status() == null || earlier.status() != null);
  }

  List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (WhereClause clause : unused) {
      WhereClause.Match first = hiddenBy.get(clause);
      if (first != null) {
        warnings.add(
            Diagnostic.warning(
                clause.location(),
                "this clause never applies: it matches %s, but the one at %s comes first"
                    .formatted(first.line(), first.clause().location())));
      }
    }
    return warnings;
  }
}
