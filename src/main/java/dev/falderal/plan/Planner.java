package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.Misuse;
import dev.falderal.model.Outcome;
import dev.falderal.model.Plan;
import dev.falderal.model.Rejection;
import dev.falderal.model.Run;
import dev.falderal.model.Test;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Pairs every selected test with every selected implementation of its functionality. */
public final class Planner {
  private final List<Document> documents;
  private final Overrides overrides;
  private final Selection selection;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Catalogue catalogue;
  private final Gates gates;

  /**
   * Joins documents.
   *
   * @param runGate runs the gate of a definition
   */
  public Planner(
      List<Document> documents,
      Overrides overrides,
      Selection selection,
      Function<Definition, Outcome> runGate) {
    this.documents = documents;
    this.overrides = overrides;
    this.selection = selection;
    this.catalogue = new Catalogue(documents, overrides, diagnostics);
    this.gates = new Gates(runGate, diagnostics);
  }

  /**
   * Makes the plan. Warnings are held back until it is known that there is no error to go first.
   *
   * @param problems those that were met in reading, besides the documents' own
   * @param cavalier whether to put up with having no tests, or tests that nothing implements
   */
  public Plan plan(List<Diagnostic> problems, boolean cavalier, Consumer<Diagnostic> warnings)
      throws Misuse, Rejection {
    diagnostics.addAll(0, Rejection.check(documents, problems));
    checkImplementationNames();
    if (catalogue.functionalities().isEmpty() && !cavalier) {
      diagnostics.add(Lint.noFunctionalities(!overrides.skipped().isEmpty()));
    }
    catalogue.functionalities().forEach((name, mention) -> lint(name, mention, cavalier));
    List<Test> tests = tests();
    if (tests.isEmpty() && !catalogue.functionalities().isEmpty() && !cavalier) {
      diagnostics.add(Lint.noTests());
    }
    Set<String> tested = new LinkedHashSet<>();
    for (Test test : tests) {
      tested.add(test.functionality());
    }
    // A functionality with no implementation has an error of its own, with the same advice.
    if (!tested.isEmpty() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
      diagnostics.addAll(Lint.unusedDefinitions(catalogue, tested));
    }
    List<Run> runs = runs(tests);
    checkSelection(tests, runs);
    Rejection.check(diagnostics);
    diagnostics.forEach(warnings);
    Fingerprint fingerprint = Fingerprint.EMPTY;
    for (Run run : runs) {
      fingerprint = fingerprint.and(run);
    }
    List<Document> withTests = new ArrayList<>(documents);
    withTests.removeIf(document -> document.tests().isEmpty());
    return new Plan(withTests, selection.deal(runs), selection.shard(), fingerprint.toString());
  }

  private void checkImplementationNames() throws Misuse {
    for (String name : selection.implementations()) {
      if (!catalogue.implementationNames().contains(name)) {
        throw new Misuse(
            "there is no implementation named \""
                + name
                + "\"; the known ones are: "
                + String.join(", ", catalogue.implementationNames()));
      }
    }
  }

  private void lint(String functionality, Location mention, boolean cavalier) {
    List<Implementation> defined = catalogue.implementationsOf(functionality);
    List<String> reasons = new ArrayList<>();
    boolean usable = false;
    for (Implementation implementation : defined) {
      if (selection.picks(implementation)) {
        diagnostics.addAll(Lint.unknownVariables(implementation.definition()));
        if (gates.isOpen(implementation)) {
          usable = true;
        } else {
          reasons.add(gates.explain(implementation));
        }
      }
    }
    if (defined.isEmpty()) {
      reasons.add(
          (overrides.cleared().isEmpty() ? "" : "once -c has dropped its share, ")
              + "no file given has `-> Functionality \""
              + functionality
              + "\" is implemented by shell command \"...\"`"
              + catalogue.suggestion(functionality));
    }
    if (usable) {
      return;
    }
    String untested = "the tests for \"" + functionality + "\" are not run: ";
    if (reasons.isEmpty()) {
      diagnostics.add(
          Diagnostic.note(mention, untested + "no implementation that was picked defines it"));
    } else if (cavalier) {
      diagnostics.add(Diagnostic.warning(mention, untested + String.join("; ", reasons)));
    } else {
      diagnostics.add(Lint.noImplementations(functionality, mention, reasons));
    }
  }

  /**
   * The tests that are not skipped. Where several have the same content, their ids are numbered.
   */
  private List<Test> tests() {
    List<Test> tests = new ArrayList<>();
    Map<String, Integer> copies = new HashMap<>();
    for (Document document : documents) {
      for (Test test : document.tests()) {
        if (catalogue.functionalities().containsKey(test.functionality())) {
          int copy = copies.merge(test.id(), 1, Integer::sum);
          tests.add(copy == 1 ? test : test.withId(test.id() + "-" + copy));
        }
      }
    }
    return tests;
  }

  private List<Run> runs(List<Test> tests) {
    List<Run> runs = new ArrayList<>();
    for (Test test : tests) {
      if (selection.picks(test)) {
        for (Implementation implementation : catalogue.implementationsOf(test.functionality())) {
          if (selection.picks(implementation)) {
            runs.add(new Run(test, implementation, !gates.isOpen(implementation)));
          }
        }
      }
    }
    return runs;
  }

  private void checkSelection(List<Test> tests, List<Run> runs) {
    List<Diagnostic> misses = new ArrayList<>();
    for (Location line : selection.lines()) {
      if (line.line() > 0 && tests.stream().noneMatch(test -> Selection.covers(test, line))) {
        misses.add(
            Diagnostic.error(line, "no tests are on this line; --list shows where they are"));
      }
    }
    if (misses.isEmpty() && runs.isEmpty() && selection.narrows()) {
      misses.add(
          Diagnostic.error(
              null, "no tests match the selection; --list without it shows what there is"));
    }
    diagnostics.addAll(misses);
  }
}
