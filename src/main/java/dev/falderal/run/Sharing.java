package dev.falderal.run;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Implementation;
import dev.falderal.model.Run;
import dev.falderal.shell.FixedPaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Knows which implementations must not run at the same time as anything else, and says why. */
final class Sharing {
  private final Consumer<Diagnostic> notices;
  private final Map<Integer, Boolean> aloneByRank = new HashMap<>();
  private final Set<String> foundOut = new HashSet<>();
  private final Set<String> explained = new HashSet<>();

  Sharing(Consumer<Diagnostic> notices) {
    this.notices = notices;
  }

  boolean runsAlone(Implementation implementation) {
    return (foundOut.contains(implementation.name()) && !isTrusted(implementation))
        || aloneByRank.computeIfAbsent(implementation.rank(), rank -> guess(implementation));
  }

  /** Whether its author says that its runs may overlap. */
  static boolean isTrusted(Implementation implementation) {
    return implementation.definition().concurrency() == Definition.Concurrency.PARALLEL;
  }

  /** Takes note that a run came out differently alone. */
  void findOut(Run run) {
    String name = run.implementation().name();
    foundOut.add(name);
    notices.accept(
        Diagnostic.warning(
            run.test().location(),
            "on "
                + name
                + ", this test came out differently when run alone, so all its runs are made again one at a time; keep its files in %(temp-dir), or write `-> Implementation \""
                + name
                + "\" runs alone`"));
  }

  private boolean guess(Implementation implementation) {
    Definition definition = implementation.definition();
    if (definition.concurrency() != Definition.Concurrency.UNSTATED) {
      return definition.concurrency() == Definition.Concurrency.ALONE;
    }
    List<String> paths = FixedPaths.writtenBy(definition.means().command());
    if (!paths.isEmpty() && explained.add(implementation.name())) {
      notices.accept(
          Diagnostic.note(
              definition.location(),
              implementation.name()
                  + " runs alone, because its command writes "
                  + paths.get(0)
                  + "; to run it in parallel, keep its files in %(temp-dir)"));
    }
    return !paths.isEmpty();
  }
}
