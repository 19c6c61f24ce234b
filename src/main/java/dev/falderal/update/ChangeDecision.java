package dev.falderal.update;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides on the new expectations of one test, from the results that count for it. */
record ChangeDecision(List<RunResult> results, List<String> notRun, OutcomeJudge judge) {

  /** At least one of the results is a failure. The exception says why nothing can be changed. */
  ExpectationChange decide() throws IOException {
    List<RunResult> failed = results.stream().filter(it -> it.isMismatch()).toList();
    for (RunResult result : failed) {
      String reason = whyUnusable(result);
      if (reason != null) {
        throw refusal(result, reason);
      }
    }
    if (results.stream().anyMatch(it -> it.hasOwnExpectation())) {
      return change(null);
    }
    RunResult first = failed.get(0);
    Expectation proposed = propose(first);
    for (RunResult result : results) {
      boolean agrees =
          result.isMismatch()
              && meets(proposed, result)
              && (!proposed.isFailure() || result.agreesWith(first));
      if (!agrees && first.test().origin().storage().canSeparateImplementations()) {
        return change(null);
      } else if (!agrees) {
        throw new IOException(
            "the implementations %s and %s disagree; --reference says which to believe"
                .formatted(first.implementation().name(), result.implementation().name()));
      }
    }
    return change(proposed);
  }

  /** With no common expectation, each failure that is not known gets the one that it would meet. */
  private ExpectationChange change(@Nullable Expectation common) throws IOException {
    Map<String, Expectation> before = new LinkedHashMap<>();
    Map<String, Expectation> after = new LinkedHashMap<>();
    for (RunResult result : results) {
      String name = result.implementation().name();
      before.put(name, result.expectation());
      after.put(
          name,
          common != null ? common : needsUpdate(result) ? propose(result) : result.expectation());
    }
    return new ExpectationChange(results.get(0).test(), before, after, notRun);
  }

  static boolean needsUpdate(RunResult result) {
    return result.isMismatch() && result.verdict().isFailure();
  }

  private Expectation propose(RunResult result) throws IOException {
    Expectation proposed =
        keepingWhatMatches(result.test().origin().storage().propose(result), result);
    Mismatch remaining = judge.judge(proposed, result.outcome());
    if (result.expectation().hasPatterns()) {
      throw new IOException("its expectation has patterns");
    } else if (TempFileNames.occurIn(proposed.describe())) {
      throw refusal(result, "the text names a temporary file, which is different in every run");
    } else if (wouldCheckNothing(proposed)) {
      throw new IOException("the new text is empty, and anything would meet it");
    } else if (erasesOutputForAnError(proposed, result)) {
      String error = Texts.oneLine(result.outcome().error(), 200);
      throw refusal(
          result, "it wrote only an error, as a command that cannot start would: " + error);
    } else if (remaining != null) {
      String detail = remaining.detail().isEmpty() ? "" : ": " + remaining.detail();
      throw new IOException("no new text would make it pass: " + remaining.summary() + detail);
    }
    return proposed;
  }

  /** A failure whose status a rule or a pipe hides would be recorded as a silent success. */
  private static boolean erasesOutputForAnError(Expectation proposed, RunResult result) {
    Outcome outcome = result.outcome();
    boolean isUnexplained = !outcome.succeeded() || proposed.error() == null;
    return isUnexplained
        && !outcome.error().isEmpty()
        && !proposed.isFailure()
        && proposed.text().isEmpty()
        && (result.lacksExpectation() || !result.expectation().text().isEmpty());
  }

  /** An empty error is allowed where the status is checked, since that still says something. */
  private static boolean wouldCheckNothing(Expectation proposed) {
    ComparisonRules rules = proposed.rules();
    return isMetByAnything(proposed.output(), rules.output())
        || (rules.has(Flag.IGNORE_STATUS)
            && proposed.output() == null
            && isMetByAnything(proposed.error(), rules.error()));
  }

  static boolean isMetByAnything(@Nullable String text, Comparison comparison) {
    return text != null && comparison.acceptsAPart() && Texts.normalise(text).isEmpty();
  }

  private static @Nullable String whyUnusable(RunResult result) {
    Outcome outcome = result.outcome();
    Mismatch mismatch = result.mismatch();
    Set<Outcome.Flaw> flaws = outcome.flaws();
    boolean usesError =
        !result.countsAsSuccess()
            || (!result.expectation().isFailure() && result.expectation().error() != null)
            || result.expectation().hasBothStreams();
    if (!outcome.isFinished()) {
      return outcome.reason();
    } else if (result.unexpectedCrash().isPresent()) {
      return "it ended with " + result.unexpectedCrash().get();
    } else if (mismatch != null && mismatch.normaliserFailed()) {
      return mismatch.detail();
    } else if (flaws.contains(Outcome.Flaw.INPUT_UNDELIVERED)) {
      return "the input was not delivered";
    } else if (flaws.contains(Outcome.Flaw.ARGUMENTS_UNDELIVERED)) {
      return "the arguments were not delivered";
    } else if (flaws.contains(Outcome.Flaw.ABRIDGED)) {
      return "the text was too long to keep; update fewer tests at once";
    } else if (result.test().origin().storage().needsValidUtf8()
        && (!outcome.stdout().isValidUtf8() || (usesError && !outcome.stderr().isValidUtf8()))) {
      return "the text is not valid UTF-8, so it would not read back the same";
    }
    return null;
  }

  /** Keeps a stream's expected text if it still matches, since its author may have cut it. */
  private Expectation keepingWhatMatches(Expectation proposed, RunResult result)
      throws IOException {
    Expectation old = result.expectation();
    if (!proposed.hasBothStreams()) {
      return proposed;
    }
    String oldError = old.isFailure() == proposed.isFailure() ? old.error() : null;
    Expectation withOldError = proposed.with(proposed.output(), oldError, old.rules());
    Expectation withOldOutput = proposed.with(old.output(), proposed.error(), proposed.rules());
    for (Expectation candidate : List.of(withOldError, withOldOutput)) {
      if (candidate.hasBothStreams() && meets(candidate, result)) {
        return candidate;
      }
    }
    return proposed;
  }

  /** Throws if a normaliser fails, since the answer is then unknown. */
  private boolean meets(Expectation expected, RunResult result) throws IOException {
    Mismatch mismatch = judge.judge(expected, result.outcome());
    if (mismatch != null && mismatch.normaliserFailed()) {
      throw refusal(result, mismatch.detail());
    }
    return mismatch == null;
  }

  private static IOException refusal(RunResult result, String reason) {
    return new IOException("on " + result.implementation().name() + ", " + reason);
  }
}
