package dev.falderal.update;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds implementations that answer every test with one error, as a missing script makes them. */
final class BrokenImplementations {
  private BrokenImplementations() {}

  /** The functionalities that must not be updated. Each cause is given to {@code errors}. */
  static Set<String> functionalitiesIn(List<RunResult> made, Consumer<Diagnostic> errors) {
    Set<String> functionalities = new HashSet<>();

    for (List<RunResult> results : Lists.group(made, it -> it.implementation().rank()).values()) {
      List<RunResult> failures =
          Lists.filter(results, it -> it.isMismatch() && it.outcome().kind() == Outcome.Kind.ERROR);
      if (Lists.distinct(failures, it -> it.test().id().digest()).size() < 2) {
        continue;
      }
      RunResult first = failures.get(0);
      String error = first.errorWithoutFileNames();
      if (results.stream().allMatch(it -> couldHaveGiven(it, error))
          && !haveOutputsOfTheirOwn(failures)) {
        functionalities.add(first.test().functionality());
        errors.accept(
            Diagnostic.error(
                    first.implementation().definition().location(),
                    "not updated: the implementation %s looks broken, since %s different tests all gave this error; if it is right, update them one at a time"
                        .formatted(first.implementation().name(), failures.size()))
                .withNotes(Texts.abridge(first.outcome().text(), 1000)));
      }
    }
    return functionalities;
  }

  /** Where statuses are ignored, a working command may end every test with the same complaint. */
  private static boolean haveOutputsOfTheirOwn(List<RunResult> failures) {
    List<RunResult> complaining =
        Lists.filter(failures, it -> it.countsAsSuccess() && !it.outcome().error().isEmpty());
    return Lists.distinct(complaining, RunResult::text).size() > 1;
  }

  /** A passing run keeps no output, so its expectation is checked instead. */
  private static boolean couldHaveGiven(RunResult result, String error) {
    return result.outcome().kind() == Outcome.Kind.ERROR
        && (result.isMismatch()
            ? result.errorWithoutFileNames().equals(error)
            : error.contains(result.expectation().text()));
  }
}
