package dev.falderal.plan;

import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Action;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Implementation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.LastResults;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.RoundScope;
import dev.falderal.model.RunGroup;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which runs are made, which are skipped and which are not selected. */
public final class Planner {
  private final DocumentSet documents;
  private final TestSelection selection;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final PlaceSelection places;
  private final ImplementationIndex index;
  private final BuildAndGateRunner setup;
  private final SkipRules skips;
  private final PlanSettings settings;
  private final RunMatrix matrix;
  private final List<Test> unimplemented = new ArrayList<>();

  public Planner(DocumentSet documents, PlanSettings settings, ImplementationRunner runner) {
    this.documents = documents;
    this.settings = settings;
    this.matrix = new RunMatrix(settings.action(), diagnostics);
    this.places = new PlaceSelection(settings.selection(), documents);
    this.index = new ImplementationIndex(documents.documents(), settings.overrides(), diagnostics);
    this.selection = settings.selection().including(alsoPicked());
    this.setup = new BuildAndGateRunner(runner, diagnostics);
    this.skips = new SkipRules(settings, setup, runner.folder());
  }

  /** The reference, and the implementations that are added to a project which picks its own. */
  private List<String> alsoPicked() {
    List<String> names = new ArrayList<>();
    if (settings.reference() != null && !settings.action().leavesTheRunToTheUser()) {
      names.add(settings.reference());
    }
    String project = settings.selection().project();
    if (project != null && settings.selection().areFromProject()) {
      names.addAll(index.namesOutside(documents.includes().reachableFrom(List.of(project))));
    }
    return names;
  }

  /** The names of each functionality's implementations, selected or not. */
  public static Map<String, List<String>> implementationNames(
      DocumentSet documents, PlanSettings settings) {
    return new ImplementationIndex(documents.documents(), settings.overrides(), new ArrayList<>())
        .namesByFunctionality();
  }

  /**
   * Holds the warnings back until it is known that no error has to be printed first. A plan that is
   * only to be printed is returned even if its runs could not be judged, with those errors among
   * the warnings.
   *
   * @param earlierFailures the only runs to make, or null for all
   */
  public Plan plan(
      TestInventory inventory,
      Predicate<TestRun> isKnownFailure,
      @Nullable EarlierFailures earlierFailures,
      LastResults last,
      Consumer<Diagnostic> warnings)
      throws InvalidSuiteException {
    diagnostics.addAll(0, documents.check());
    settings.overrides().checkRunOption(documents.documents());
    checkImplementationNames();
    if (index.functionalities().isEmpty() && !settings.cavalier()) {
      diagnostics.add(SuiteLinter.noFunctionalities(!settings.overrides().skipped().isEmpty()));
    }
    List<Test> tests = documents.tests();
    tests.removeIf(it -> !index.functionalities().containsKey(it.functionality()));
    Map<String, Location> needed = new LinkedHashMap<>(index.functionalities());
    if (narrowsTests()) {
      // The Python tool wants every functionality to be implemented, but it cannot select tests.
      needed
          .keySet()
          .retainAll(Lists.distinct(Lists.filter(tests, this::picks), Test::functionality));
    }
    needed.forEach(this::lintFunctionality);
    lintTests(tests);
    select(tests);
    checkSelection(tests);
    if (selection.lastFailed()) {
      matrix.keepOnlyLastFailures(last, documents.documents(), selection.isInProject());
    }
    // Both come from the whole round, so that jobs with different failures can be merged.
    String fingerprint =
        Fingerprint.ofRuns(matrix.selected()) + (earlierFailures == null ? "" : "-rerun");
    Predicate<RunGroup> isInShard =
        isDivided(earlierFailures) ? selection.shardOf(matrix.groups) : null;
    if (earlierFailures != null) {
      matrix.keepOnlyFailures(earlierFailures);
    }
    InvalidSuiteException.check(diagnostics);

    if (isInShard != null) {
      matrix.keepOnly(isInShard);
    }
    lintRuns();
    if (settings.action().onlyPrintsThePlan()) {
      diagnostics.addAll(SuiteLinter.nearMarkers(matrix.groups));
    } else {
      InvalidSuiteException.check(diagnostics);
      build();
    }
    diagnostics.forEach(warnings);
    return new Plan(
        documents.documents(),
        matrix.groups,
        matrix.unselected,
        unimplemented,
        new RoundScope(inventory, selection.shard(), fingerprint),
        isKnownFailure,
        test -> selection.id() != null || places.names(test),
        settings.reference(),
        earlierFailures);
  }

  /** A shard reruns all of its own failures, though an added test may have changed the division. */
  private boolean isDivided(@Nullable EarlierFailures earlier) {
    Shard shard = selection.shard();
    return shard.count() > 1 && (earlier == null || !earlier.shard().equals(shard));
  }

  private void build() throws InvalidSuiteException {
    for (TestRun run : matrix.selected()) {
      if (!run.isSkipped()) {
        setup.build(run.implementation().definition());
      }
    }
    InvalidSuiteException.check(diagnostics);
  }

  private void lintTests(List<Test> tests) {
    if (tests.isEmpty() && !index.functionalities().isEmpty() && !settings.cavalier()) {
      diagnostics.add(SuiteLinter.noTests());
    }
    Set<String> tested = Lists.distinct(tests, Test::functionality);
    // A functionality with no implementation has an error of its own, with the same advice.
    if (!tested.isEmpty() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
      diagnostics.addAll(SuiteLinter.unusedDefinitions(index, tested));
    }
  }

  private void lintRuns() {
    List<TestRun> runs = matrix.selected();
    if (settings.action().leavesTheRunToTheUser()) {
      return;
    } else if (settings.action() != Action.REDUCE) {
      diagnostics.addAll(SuiteLinter.loneAgreements(matrix.groups, settings.cavalier()));
      diagnostics.addAll(CommandLinter.filesRunForBodies(runs));
    }
    if (settings.action() == Action.UPDATE) {
      diagnostics.addAll(SuiteLinter.unfinishedBlocks(documents.tests(), runs));
    }
    // An update creates a missing expectation file, and a reduction needs none.
    boolean needsFiles = settings.action() != Action.UPDATE && settings.action() != Action.REDUCE;
    diagnostics.addAll(SuiteLinter.missingExpectations(runs, needsFiles));
  }

  private void checkImplementationNames() {
    Set<String> known = new LinkedHashSet<>();
    for (List<String> names : index.namesByFunctionality().values()) {
      known.addAll(names);
    }
    if (selection.areFromProject()) {
      // The project's choice stays valid when -c or -k drops what it names.
      documents
          .documents()
          .forEach(it -> known.addAll(Lists.map(it.definitions(), Definition::name)));
    }
    List<String> reference =
        settings.reference() == null ? List.of() : List.of(settings.reference());
    for (String name : Lists.concat(selection.implementations(), reference)) {
      if (!known.contains(name)) {
        throw new OptionMismatchException(
            "there is no implementation named \"%s\"; the known ones are: %s"
                .formatted(name, String.join(", ", known)));
      }
    }
  }

  private void lintFunctionality(String functionality, Location mention) {
    List<Implementation> defined = index.implementationsOf(functionality);
    List<String> reasons = new ArrayList<>();
    boolean usable = false;
    for (Implementation implementation : defined) {
      if (selection.picks(implementation)) {
        for (String message : CommandLinter.about(implementation.definition())) {
          diagnostics.add(Diagnostic.warning(implementation.definition().location(), message));
        }
        if (setup.isOpen(implementation)) {
          usable = true;
        } else {
          reasons.add(setup.explain(implementation));
        }
      }
    }
    if (defined.isEmpty()) {
      String cleared =
          settings.overrides().cleared().isEmpty() ? "" : "once -c has dropped its share, ";
      String suggestion =
          ImplementationIndex.suggestion(functionality, index.namesByFunctionality().keySet());
      reasons.add(
          "%sno file given has `-> Functionality \"%s\" is implemented by shell command \"...\"`%s"
              .formatted(cleared, functionality, suggestion));
      reasons.add("to leave its tests out, give -k " + Texts.shellWord(functionality));
    }
    if (usable) {
      return;
    }
    String untested = "the tests for \"" + functionality + "\" are not run: ";
    if (reasons.isEmpty()) {
      diagnostics.add(
          Diagnostic.note(mention, untested + "no implementation that was picked defines it"));
    } else if (settings.cavalier()) {
      diagnostics.add(Diagnostic.warning(mention, untested + String.join("; ", reasons)));
    } else {
      diagnostics.add(SuiteLinter.noImplementations(functionality, mention, reasons));
    }
  }

  private boolean narrowsTests() {
    return selection.narrowsTests() || !documents.testPaths().isEmpty();
  }

  private boolean picks(Test test) {
    return places.picks(test) && selection.passesFilters(test);
  }

  /** Pairs every test with every implementation of its functionality, selected or not. */
  private void select(List<Test> tests) {
    for (Test test : tests) {
      boolean isPicked = picks(test);
      List<Implementation> implementations = index.implementationsOf(test.functionality());
      List<TestRun> selected = new ArrayList<>();
      for (Implementation implementation : implementations) {
        TestRun run = TestRun.of(test, implementation);
        if (isPicked && selection.picks(implementation)) {
          selected.add(run);
        } else {
          matrix.unselected.add(run.unselected());
        }
      }
      for (Implementation dropped : index.dropped) {
        if (dropped.definition().functionality().equals(test.functionality())) {
          matrix.unselected.add(TestRun.of(test, dropped).skipped("dropped by -c"));
        }
      }
      matrix.groups.addAll(RunGroup.of(skips.apply(selected)));
      if (isPicked && implementations.isEmpty()) {
        unimplemented.add(test);
      }
    }
  }

  private void checkSelection(List<Test> tests) {
    Set<Location> emptyLines = new LinkedHashSet<>(selection.lines());
    for (Test test : tests) {
      places.linesCovering(test).forEach(emptyLines::remove);
    }
    emptyLines.removeIf(it -> it.line() == 0);
    for (Location line : emptyLines) {
      diagnostics.add(
          Diagnostic.error(line, "no tests are on this line; --list shows where they are"));
    }
    if (emptyLines.isEmpty()
        && matrix.groups.isEmpty()
        && (narrowsTests() || !selection.implementations().isEmpty())
        && unimplemented.isEmpty()) {
      diagnostics.add(
          Diagnostic.error(
              null, "no tests match the selection; --list without it shows what there is"));
    }
  }
}
