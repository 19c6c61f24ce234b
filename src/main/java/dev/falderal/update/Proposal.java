package dev.falderal.update;

import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Result;
import dev.falderal.model.TemporaryNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to do about a failing test: either expect something else, or leave it alone for a reason.
 */
record Proposal(@Nullable Expectation expectation, String objection) {
  /** Weighs the results of one test, of which at least one did not meet its expectation. */
  static Proposal from(List<Result> results) {
    Result first = results.get(0);
    Expectation old = first.test().expectation();
    if (old.patterns()) {
      return objecting("its expectation has patterns");
    }
    for (Result result : results) {
      String flaw = result.verdict().isMismatch() ? flaw(result) : null;
      if (flaw != null) {
        return objecting("on " + result.implementation().name() + ", " + flaw);
      }
    }
    for (Result result : results) {
      if (!result.agreesWith(first)) {
        return objecting(
            "the implementations "
                + first.implementation().name()
                + " and "
                + result.implementation().name()
                + " disagree; --implementation says which to believe");
      }
    }
    return new Proposal(metBy(first.outcome(), old), "");
  }

  private static @Nullable String flaw(Result result) {
    Outcome outcome = result.outcome();
    Set<Outcome.Flaw> flaws = outcome.flaws();
    boolean usesError =
        outcome.kind() == Outcome.Kind.ERROR || result.test().expectation().hasBothStreams();
    if (!outcome.isFinished()) {
      return outcome.reason();
    } else if (outcome.mishap().isPresent()) {
      return "it ended with " + outcome.mishap().get();
    } else if (flaws.contains(Outcome.Flaw.INPUT_UNDELIVERED)) {
      return "the input was not delivered";
    } else if (flaws.contains(Outcome.Flaw.ABRIDGED)) {
      return "the text was too long to keep; update fewer tests at once";
    } else if (flaws.contains(Outcome.Flaw.INVALID_UTF8_IN_OUTPUT)
        || (usesError && flaws.contains(Outcome.Flaw.INVALID_UTF8_IN_ERROR))) {
      return "the text is not valid UTF-8, so it would not read back the same";
    }
    return TemporaryNames.occurIn(result.actual())
        ? "the text names a temporary file, which is different in every run"
        : null;
  }

  private static Expectation metBy(Outcome outcome, Expectation old) {
    boolean succeeds = outcome.kind() == Outcome.Kind.OUTPUT;
    if (old.hasBothStreams()) {
      return new Expectation(succeeds, outcome.output(), outcome.error(), false);
    }
    return new Expectation(
        succeeds, succeeds ? outcome.text() : null, succeeds ? null : outcome.text(), false);
  }

  private static Proposal objecting(String reason) {
    return new Proposal(null, reason);
  }
}
