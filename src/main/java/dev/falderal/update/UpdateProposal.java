package dev.falderal.update;

import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.TempFileNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A new expectation for a failing test, or the reason for refusing to change it. */
record UpdateProposal(@Nullable Expectation expectation, String refusal) {
  /** Decides from the results of one test, of which at least one failed. */
  static UpdateProposal from(List<RunResult> results) {
    RunResult first = results.get(0);
    Expectation old = first.test().expectation();
    if (old.patterns()) {
      return refused("its expectation has patterns");
    }
    for (RunResult result : results) {
      String flaw = result.verdict().isMismatch() ? flaw(result) : null;
      if (flaw != null) {
        return refused("on " + result.implementation().name() + ", " + flaw);
      }
    }
    for (RunResult result : results) {
      if (!result.agreesWith(first)) {
        return refused(
            "the implementations %s and %s disagree; --implementation says which to believe"
                .formatted(first.implementation().name(), result.implementation().name()));
      }
    }
    return new UpdateProposal(metBy(first.outcome(), old), "");
  }

  private static @Nullable String flaw(RunResult result) {
    Outcome outcome = result.outcome();
    Set<Outcome.Flaw> flaws = outcome.flaws();
    boolean usesError =
        outcome.kind() == Outcome.Kind.ERROR || result.test().expectation().hasBothStreams();
    if (!outcome.isFinished()) {
      return outcome.reason();
    } else if (outcome.crashDescription().isPresent()) {
      return "it ended with " + outcome.crashDescription().get();
    } else if (flaws.contains(Outcome.Flaw.INPUT_UNDELIVERED)) {
      return "the input was not delivered";
    } else if (flaws.contains(Outcome.Flaw.ABRIDGED)) {
      return "the text was too long to keep; update fewer tests at once";
    } else if (!outcome.stdout().isValidUtf8() || (usesError && !outcome.stderr().isValidUtf8())) {
      return "the text is not valid UTF-8, so it would not read back the same";
    }
    return TempFileNames.occurIn(result.actual())
        ? "the text names a temporary file, which is different in every run"
        : null;
  }

  private static Expectation metBy(Outcome outcome, Expectation old) {
    boolean succeeds = outcome.kind() == Outcome.Kind.OUTPUT;
    boolean wouldLoseOutput =
        !succeeds
            && old.output() != null
            && !outcome.output().isEmpty()
            && !outcome.error().isEmpty();
    if (old.hasBothStreams() || wouldLoseOutput) {
      return new Expectation(succeeds, outcome.output(), outcome.error(), false, old.rules());
    }
    return new Expectation(
        succeeds,
        succeeds ? outcome.text() : null,
        succeeds ? null : outcome.text(),
        false,
        old.rules());
  }

  private static UpdateProposal refused(String reason) {
    return new UpdateProposal(null, reason);
  }
}
