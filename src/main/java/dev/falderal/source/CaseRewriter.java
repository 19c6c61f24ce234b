package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.Comparison;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the parts of some cases new texts, leaving every other byte of their file as it is. */
final class CaseRewriter implements RewriteSearch.Rewriter<CaseFile> {
  private final CaseFile original;
  private final CaseLines lines;
  private final Map<Integer, List<ExpectationChange>> byLine;

  CaseRewriter(CaseFile original, List<ExpectationChange> changes) {
    this.original = original;
    this.lines = original.lines;
    this.byLine = Lists.group(changes, it -> it.test().location().line());
  }

  /** Applies each change, unless the file would then be read differently. */
  CaseFile apply() {
    return RewriteSearch.apply(original, List.copyOf(byLine.keySet()), this);
  }

  @Override
  public @Nullable CaseFile rewrite(NavigableSet<Integer> changes) {
    Map<Integer, String> newLines = new HashMap<>();
    for (int line : changes) {
      for (ExpectationChange change : requireNonNull(byLine.get(line))) {
        for (String implementation : change.after().keySet()) {
          edit(change, implementation, Target.OUTPUT, Expectation::output, newLines);
          edit(change, implementation, Target.ERROR, Expectation::error, newLines);
        }
      }
    }
    try {
      byte[] bytes = lines.replacing(newLines);
      return bytes == null ? null : original.withBytes(bytes);
    } catch (InvalidSuiteException misread) {
      return null;
    }
  }

  /** The new text takes the place of the part's first line. Comments among its lines stay. */
  private void edit(
      ExpectationChange change,
      String implementation,
      Target target,
      Function<Expectation, @Nullable String> textOf,
      Map<Integer, String> newLines) {
    Expectation wanted = change.after(implementation);
    String text = textOf.apply(wanted);
    Comparison comparison =
        target == Target.OUTPUT ? wanted.rules().output() : wanted.rules().error();
    if (text == null || comparison.isSame(text, textOf.apply(change.before(implementation)))) {
      return;
    }
    List<TestParts.Piece> pieces =
        original.caseOf(change.test()).parts.pieces(target, implementation);
    List<Integer> old = pieces.stream().flatMap(it -> it.lines().stream().skip(1)).toList();
    if (!comparison.countsEveryByte()) {
      // The empty lines around a text are the author's layout.
      old = withoutOuterEmptyLines(old);
      text = text.isEmpty() ? "" : Texts.normalise(text) + "\n";
    }
    int start = pieces.get(0).lines().get(0);
    String newline = lines.ending(0).isEmpty() ? "\n" : lines.ending(0);
    String written =
        text.replace("\n", lines.ending(start).isEmpty() ? newline : lines.ending(start));
    old.forEach(index -> newLines.put(index, ""));
    if (old.isEmpty()) {
      newLines.put(
          start, lines.raw.get(start) + (lines.ending(start).isEmpty() ? newline : "") + written);
    } else {
      newLines.put(old.get(0), written);
    }
  }

  private List<Integer> withoutOuterEmptyLines(List<Integer> indexes) {
    int from = 0;
    int to = indexes.size();
    while (from < to && lines.plain.get(indexes.get(from)).isEmpty()) {
      from++;
    }
    while (from < to && lines.plain.get(indexes.get(to - 1)).isEmpty()) {
      to--;
    }
    return indexes.subList(from, to);
  }

  @Override
  public @Nullable Set<Integer> misread(CaseFile candidate, Set<Integer> changes) {
    if (candidate.tests.size() != original.tests.size()) {
      return null;
    }
    Set<Integer> misread = new HashSet<>();
    for (int i = 0; i < original.tests.size(); i++) {
      Test old = original.tests.get(i);
      Test now = candidate.tests.get(i);
      int line = old.location().line();
      Map<String, Expectation> wanted =
          (changes.contains(line) ? requireNonNull(byLine.get(line)) : List.<ExpectationChange>of())
              .stream()
                  .filter(it -> it.test().origin().declaration().equals(old.origin().declaration()))
                  .map(ExpectationChange::after)
                  .findFirst()
                  .orElse(Map.of());
      if (!old.id().digest().equals(now.id().digest())
          || !readsAsWanted(original.caseOf(old), candidate.caseOf(now), wanted)) {
        misread.add(line);
      }
    }
    return misread;
  }

  /**
   * A test with no change must read as it did, even if another pragma's test has changed its lines.
   */
  private static boolean readsAsWanted(
      ParsedCase old, ParsedCase now, Map<String, Expectation> wanted) {
    if (!old.parts.skipReasons().equals(now.parts.skipReasons())
        || !old.parts.implementations().equals(now.parts.implementations())) {
      return false;
    } else if (wanted.isEmpty()) {
      return old.read().expectation().asksTheSameAs(now.read().expectation())
          && old.parts.implementations().stream()
              .allMatch(
                  it -> old.readFor(it).expectation().asksTheSameAs(now.readFor(it).expectation()));
    }
    return wanted.entrySet().stream()
        .allMatch(it -> it.getValue().asksTheSameAs(now.readFor(it.getKey()).expectation()));
  }
}
