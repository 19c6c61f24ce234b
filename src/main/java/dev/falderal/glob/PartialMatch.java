package dev.falderal.glob;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How far some patterns have got along a path: whether they match it, and what may come next. */
final class PartialMatch {
  /** One name of a pattern, and the rest of that pattern. */
  private record Step(NamePattern name, @Nullable Step next, boolean onlyFolders) {}

  /** Steps are compared by identity, because hashing one would hash the rest of its pattern. */
  private final Set<Step> expected = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean matchesFile;
  private boolean matchesFolder;

  private PartialMatch() {}

  /** The state before the first name of a path. */
  static PartialMatch start(List<PathPattern> patterns) {
    PartialMatch start = new PartialMatch();
    for (PathPattern pattern : patterns) {
      Step first = null;
      for (int i = pattern.names().size() - 1; i >= 0; i--) {
        first = new Step(pattern.names().get(i), first, pattern.onlyFolders());
      }
      start.expect(first);
    }
    return start;
  }

  /** The state of the path with one more name. */
  PartialMatch after(String name) {
    PartialMatch after = new PartialMatch();
    for (Step step : expected) {
      if (step.name.matches(name)) {
        after.matchesFile |= step.next == null && !step.onlyFolders;
        after.expect(step.name instanceof NamePattern.AnyFolders ? step : step.next);
      }
    }
    return after;
  }

  /** Null is the end of a pattern. As ** may match nothing, the step after it is added too. */
  private void expect(@Nullable Step first) {
    Step step = first;
    while (step != null && step.name instanceof NamePattern.AnyFolders) {
      expected.add(step);
      step = step.next;
    }
    if (step == null) {
      matchesFolder = true;
    } else {
      expected.add(step);
    }
  }

  /** Whether the path matches, if it is a file. */
  boolean matchesFile() {
    return matchesFile;
  }

  /** Whether the path matches, if it is a folder. */
  boolean matchesFolder() {
    return matchesFolder;
  }

  boolean mayMatchBelow() {
    return !expected.isEmpty();
  }

  boolean expectsWildcard() {
    return !expected.stream().allMatch(step -> step.name instanceof NamePattern.Literal);
  }

  /** The names without wildcards that may come next. */
  Set<String> expectedLiterals() {
    Set<String> names = new TreeSet<>();
    for (Step step : expected) {
      if (step.name instanceof NamePattern.Literal literal) {
        names.add(literal.text());
      }
    }
    return names;
  }
}
