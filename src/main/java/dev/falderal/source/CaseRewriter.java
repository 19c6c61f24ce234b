package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import dev.falderal.model.Comparison;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the parts of some cases new texts, leaving every other byte of their file as it is. */
final class CaseRewriter implements RewriteSearch.Rewriter<CaseFile> {
  /** A diff takes quadratic time, so beyond this many lines they are replaced one for one. */
  private static final int MAX_COMPARED = 5000;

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
    Map<Integer, Map<Target, String>> newParts = new HashMap<>();
    for (int line : changes) {
      for (ExpectationChange change : requireNonNull(byLine.get(line))) {
        for (String implementation : change.after().keySet()) {
          edit(change, implementation, Target.OUTPUT, Expectation::output, newLines, newParts);
          edit(change, implementation, Target.ERROR, Expectation::error, newLines, newParts);
        }
      }
    }
    newParts.forEach((index, parts) -> append(index, String.join("", parts.values()), newLines));
    try {
      byte[] bytes = lines.replacing(newLines);
      return bytes == null ? null : original.withBytes(bytes);
    } catch (InvalidSuiteException misread) {
      return null;
    }
  }

  private void edit(
      ExpectationChange change,
      String implementation,
      Target target,
      Function<Expectation, @Nullable String> textOf,
      Map<Integer, String> newLines,
      Map<Integer, Map<Target, String>> newParts) {
    Expectation wanted = change.after(implementation);
    String text = textOf.apply(wanted);
    Comparison comparison =
        target == Target.OUTPUT ? wanted.rules().output() : wanted.rules().error();
    if (text == null || comparison.isSame(text, textOf.apply(change.before(implementation)))) {
      return;
    }
    ParsedCase parsed = original.caseOf(change.test());
    List<TestParts.Piece> pieces = parsed.parts.pieces(target, implementation);
    List<Integer> old = pieces.stream().flatMap(it -> it.lines().stream().skip(1)).toList();
    if (!comparison.countsEveryByte()) {
      // The empty lines around a text are the author's layout.
      old = withoutOuterEmptyLines(old);
      text = text.isEmpty() ? "" : Texts.normalise(text) + "\n";
    }
    int start = pieces.isEmpty() ? parsed.parts.endOfParts() : pieces.get(0).lines().get(0);
    String newline = newlineAt(start);
    List<String> written =
        Stream.of(text.split("(?<=\n)"))
            .filter(it -> !it.isEmpty())
            .map(it -> it.replace("\n", newline))
            .toList();
    if (pieces.isEmpty()) {
      // An empty line that ended the case stays in the part before, so the new part gets one too.
      String gap = lines.plain.get(start).isEmpty() && !comparison.countsEveryByte() ? newline : "";
      String part =
          parsed.clauses.markerFor(target).orElseThrow() + newline + String.join("", written) + gap;
      newParts.computeIfAbsent(start, it -> new EnumMap<>(Target.class)).put(target, part);
    } else if (old.isEmpty()) {
      newLines.put(start, lines.content(start) + newline + String.join("", written));
    } else {
      replace(old, written, newLines);
    }
  }

  private String newlineAt(int index) {
    return Stream.of(lines.ending(index), lines.ending(0), "\n")
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private void append(int index, String parts, Map<Integer, String> newLines) {
    String line = newLines.getOrDefault(index, lines.raw.get(index));
    boolean isEnded = line.isEmpty() || line.endsWith(newlineAt(index));
    newLines.put(index, line + (isEnded ? "" : newlineAt(index)) + parts);
  }

  /** Replaces only the lines that differ, so that a comment stays between the same two lines. */
  private void replace(List<Integer> indexes, List<String> written, Map<Integer, String> newLines) {
    List<String> old = indexes.stream().map(lines.raw::get).toList();
    List<AbstractDelta<String>> deltas =
        old.size() + written.size() > MAX_COMPARED
            ? List.of(new ChangeDelta<>(new Chunk<>(0, old), new Chunk<>(0, written)))
            : DiffUtils.diff(old, written).getDeltas();
    List<String> texts = new ArrayList<>(old);
    for (AbstractDelta<String> delta : deltas) {
      int first = delta.getSource().getPosition();
      int count = delta.getSource().size();
      Iterator<String> added = delta.getTarget().getLines().iterator();
      for (int i = first; i < first + count; i++) {
        texts.set(i, added.hasNext() ? added.next() : "");
      }
      StringBuilder rest = new StringBuilder();
      added.forEachRemaining(rest::append);
      int last = Math.max(0, first + count - 1);
      texts.set(last, first + count == 0 ? rest + texts.get(0) : texts.get(last) + rest);
    }
    for (int i = 0; i < indexes.size(); i++) {
      newLines.put(indexes.get(i), texts.get(i));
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

  /** A test with no change must read as it did, even if it shares lines with a changed one. */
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
