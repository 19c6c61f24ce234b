package dev.falderal.update;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Expectation;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.text.TempFileNames;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A new expectation for a failing test, or the reason for refusing to change it. */
record UpdateProposal(@Nullable Expectation expectation, String refusal) {
  /** Decides from the results that count for one test, of which at least one failed. */
  static UpdateProposal from(List<RunResult> results, OutcomeJudge judge) {
    RunResult first =
        results.stream().filter(it -> it.verdict().isMismatch()).findFirst().orElseThrow();
    for (RunResult result : results) {
      String flaw = result.verdict().isMismatch() ? flaw(result) : null;
      if (flaw != null) {
        return refused("on " + result.implementation().name() + ", " + flaw);
      }
    }
    Expectation proposed;
    try {
      proposed = keepingWhatMatches(first.test().origin().writer().propose(first), first, judge);
    } catch (IOException e) {
      return refused(IoErrors.of(e));
    }
    Mismatch remaining = judge.judge(proposed, first.outcome());
    if (first.expectation().hasPatterns()) {
      return refused("its expectation has patterns");
    } else if (TempFileNames.occurIn(proposed.describe())) {
      return refused(
          "on "
              + first.implementation().name()
              + ", the text names a temporary file, which is different in every run");
    } else if (remaining != null) {
      return refused(
          "no new text would make it pass: "
              + remaining.summary()
              + (remaining.detail().isEmpty() ? "" : ": " + remaining.detail()));
    }
    for (RunResult result : results) {
      if (!result.verdict().isMismatch()
          || judge.judge(proposed, result.outcome()) != null
          || (proposed.isFailure() && !result.agreesWith(first))) {
        return refused(
            "the implementations %s and %s disagree; --reference says which to believe"
                .formatted(first.implementation().name(), result.implementation().name()));
      }
    }
    return new UpdateProposal(proposed, "");
  }

  private static @Nullable String flaw(RunResult result) {
    Outcome outcome = result.outcome();
    Set<Outcome.Flaw> flaws = outcome.flaws();
    boolean usesError =
        outcome.kind() == Outcome.Kind.ERROR || result.expectation().hasBothStreams();
    if (!outcome.isFinished()) {
      return outcome.reason();
    } else if (result.unexpectedCrash().isPresent()) {
      return "it ended with " + result.unexpectedCrash().get();
    } else if (flaws.contains(Outcome.Flaw.INPUT_UNDELIVERED)) {
      return "the input was not delivered";
    } else if (flaws.contains(Outcome.Flaw.ARGUMENTS_UNDELIVERED)) {
      return "the arguments were not delivered";
    } else if (flaws.contains(Outcome.Flaw.ABRIDGED)) {
      return "the text was too long to keep; update fewer tests at once";
    } else if (result.test().origin().writer().needsValidUtf8()
        && (!outcome.stdout().isValidUtf8() || (usesError && !outcome.stderr().isValidUtf8()))) {
      return "the text is not valid UTF-8, so it would not read back the same";
    }
    return null;
  }

  /**
   * Keeps the expected text of a stream that still matches, since its author may have trimmed it.
   */
  private static Expectation keepingWhatMatches(
      Expectation proposed, RunResult result, OutcomeJudge judge) {
    Expectation old = result.expectation();
    if (old.isFailure() != proposed.isFailure()
        || !old.hasBothStreams()
        || !proposed.hasBothStreams()) {
      return proposed;
    }
    return Stream.of(
            proposed.with(proposed.output(), old.error(), old.rules()),
            proposed.with(old.output(), proposed.error(), old.rules()))
        .filter(it -> judge.judge(it, result.outcome()) == null)
        .findFirst()
        .orElse(proposed);
  }

  private static UpdateProposal refused(String reason) {
    return new UpdateProposal(null, reason);
  }
}
