package dev.falderal.run;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Implementation;
import dev.falderal.model.ImplementationSettings.Concurrency;
import dev.falderal.model.RunResult;
import dev.falderal.shell.WrittenFiles;
import dev.falderal.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which implementations must run alone under {@code -j}, and tells the user why. */
public final class ExclusiveImplementations {
  private static final int SHOWN_OF_FIRST_TRY = 2000;

  private final boolean independent;
  private final Diagnostics diagnostics;
  private final Map<Integer, Boolean> aloneByRank = new HashMap<>();
  private final Set<String> sharingState = new HashSet<>();
  private final Set<String> explained = new HashSet<>();

  public ExclusiveImplementations(Scheduling scheduling, Diagnostics diagnostics) {
    this.independent = scheduling.independent();
    this.diagnostics = diagnostics;
  }

  public boolean runsAlone(Implementation implementation) {
    return switch (declared(implementation)) {
      case ALONE -> true;
      case PARALLEL -> false;
      case UNSTATED ->
          sharingState.contains(implementation.name())
              || aloneByRank.computeIfAbsent(
                  implementation.rank(), rank -> writesFixedPath(implementation));
    };
  }

  /** Whether any implementation runs alone because its command writes a fixed path. */
  boolean foundFixedPath() {
    return !explained.isEmpty();
  }

  /** Whether the user has declared that an implementation's runs may overlap. */
  boolean isDeclaredParallel(Implementation implementation) {
    return declared(implementation) == Concurrency.PARALLEL;
  }

  /** A pragma about one implementation overrules {@code --independent}, which is about all. */
  private Concurrency declared(Implementation implementation) {
    Concurrency stated = implementation.definition().settings().concurrency();
    return stated == Concurrency.UNSTATED && independent ? Concurrency.PARALLEL : stated;
  }

  /** Records that a second try, made alone, had a different result from this one. */
  void markSharingState(RunResult firstTry) {
    String name = firstTry.implementation().name();
    sharingState.add(name);
    String message =
        "on %s, this test came out differently when run alone, so all its runs are made again one at a time; keep its files in %%(temp-dir), or write `-> Implementation \"%s\" runs alone`"
            .formatted(name, name);
    String gave = "the first try gave " + Texts.abridge(firstTry.actual(), SHOWN_OF_FIRST_TRY);
    diagnostics.accept(Diagnostic.warning(firstTry.test().location(), message).withNotes(gave));
  }

  private boolean writesFixedPath(Implementation implementation) {
    Definition definition = implementation.definition();
    List<String> paths = WrittenFiles.writtenBy(definition.invocation().command());
    if (!paths.isEmpty() && explained.add(implementation.name())) {
      diagnostics.note(
          definition.location(),
          "%s runs alone, because its command writes %s; to run it in parallel, keep its files in %%(temp-dir)"
              .formatted(implementation.name(), paths.get(0)));
    }
    return !paths.isEmpty();
  }
}
