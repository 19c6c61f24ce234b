package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.NearMarker;
import dev.falderal.model.RunGroup;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestId;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The errors and warnings about a suite as a whole. */
final class SuiteLinter {
  private static final int MAX_MISSING = 20;

  private SuiteLinter() {}

  /** This message and the next two are the Python tool's, to the letter. */
  static Diagnostic noFunctionalities(boolean anySkipped) {
    return error(
        null,
        "No functionalities were found in any of the test documents",
        List.of(
            anySkipped
                ? "there are none but those that -k skips"
                : "write `-> Tests for functionality \"NAME\"`, indented by four spaces, before the tests; for plain code samples, see --scenarios"));
  }

  static Diagnostic noTests() {
    return error(
        null,
        "No tests were found in any of the test documents",
        List.of(
            "a test is a `| ` line and then a `= ` or `? ` line, each indented by four spaces"));
  }

  static Diagnostic noImplementations(String functionality, Location mention, List<String> notes) {
    return error(
        mention,
        "No implementations were found for the functionality '" + functionality + "'",
        notes);
  }

  /** Warns of an unused definition if it looks misspelt or comes from the command line. */
  static List<Diagnostic> unusedDefinitions(ImplementationIndex index, Set<String> tested) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (String functionality : index.functionalities().keySet()) {
      if (tested.contains(functionality)) {
        continue;
      }
      for (Implementation implementation : index.implementationsOf(functionality)) {
        Definition definition = implementation.definition();
        Optional<String> meant =
            tested.stream()
                .filter(it -> !index.defines(definition.name(), it))
                .filter(it -> SpellChecker.isTypoOf(functionality, it))
                .findFirst();
        if (meant.isPresent() || !definition.location().isInFile()) {
          String nearest =
              meant.or(() -> SpellChecker.nearest(functionality, tested)).orElseThrow();
          String message =
              "no test is for the functionality \"%s\", so this definition is not used; did you mean \"%s\"?"
                  .formatted(functionality, nearest);
          warnings.add(Diagnostic.warning(definition.location(), message));
        }
      }
    }
    return warnings;
  }

  static List<Diagnostic> missingExpectations(List<TestRun> runs, boolean needsFiles) {
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (TestRun run : runs) {
      String missing =
          run.isSkipped()
              ? null
              : run.test().reader().missingExpectation(run.implementation().name());
      if (missing != null
          && (needsFiles || !(run.content().expectation() instanceof Expectation.Missing))) {
        errors.add(
            Diagnostic.error(run.test().location(), "this test has no expectation: " + missing));
      }
    }
    List<Diagnostic> shown = new ArrayList<>(errors);
    if (shown.size() > MAX_MISSING) {
      shown.subList(MAX_MISSING, shown.size()).clear();
      shown.add(
          Diagnostic.error(
              null, "likewise for " + Texts.count(errors.size() - MAX_MISSING, "more test")));
    }
    return shown;
  }

  /**
   * Finds the blocks with no expectation that an update will not finish, as it does not run them.
   */
  static List<Diagnostic> unfinishedBlocks(List<Test> tests, List<TestRun> runs) {
    Set<TestId> made =
        Lists.distinct(Lists.filter(runs, it -> !it.isSkipped()), it -> it.test().id());
    String message =
        "this test is not run, so it gets no expectation, and still cannot run without --update";
    return tests.stream()
        .filter(
            it ->
                it.reader() instanceof TestContent content
                    && content.expectation() instanceof Expectation.Missing)
        .filter(it -> !made.contains(it.id()))
        .map(it -> Diagnostic.warning(it.location(), message))
        .toList();
  }

  /** For a plan that is not run, and so cannot show that an expected line is really written. */
  static Set<Diagnostic> nearMarkers(List<RunGroup> groups) {
    List<NearMarker> all =
        groups.stream().flatMap(it -> it.test().expectedNearMarkers().stream()).toList();
    return Lists.distinct(all, NearMarker::warning);
  }

  /** Finds the agreements for which only one implementation is left. */
  static Set<Diagnostic> loneAgreements(List<RunGroup> groups, boolean cavalier) {
    Set<Diagnostic> found = new LinkedHashSet<>();
    for (RunGroup group : groups) {
      Test test = group.test();
      if (test.needsAgreement()
          && group.runs().stream().filter(it -> !it.gateClosed()).count() < 2) {
        found.add(
            new Diagnostic(
                cavalier ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
                test.declaredAt(),
                "these tests need two implementations to compare; define or pick another, or name one with --reference",
                List.of()));
      }
    }
    return found;
  }

  private static Diagnostic error(@Nullable Location location, String message, List<String> notes) {
    return new Diagnostic(Diagnostic.Kind.LINT_ERROR, location, message, notes);
  }
}
