package dev.falderal.run;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Diagnostics;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Texts;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The failures that were seen in parallel and then run again alone, and what that found. */
final class SecondTries {
  /** Second tries that took less than this are not worth a note. */
  private static final Duration NOTICEABLE = Duration.ofSeconds(2);

  private final Map<TestRun.Key, Outcome> differingFirstTries = new HashMap<>();
  private int count;
  private Duration spent = Duration.ZERO;

  /** Records both tries of a run, and says whether they differ. */
  boolean add(RunResult first, RunResult second) {
    count++;
    spent = spent.plus(second.duration());
    boolean differ = first.verdict() != second.verdict() || !endedTheSame(first, second);
    if (differ) {
      differingFirstTries.put(first.run().key(), first.outcome());
    }
    return differ;
  }

  private static boolean endedTheSame(RunResult first, RunResult second) {
    return first.outcome().kind() == second.outcome().kind()
        && Objects.equals(first.outcome().status(), second.outcome().status())
        && (!hasComparableText(first.outcome())
            || !hasComparableText(second.outcome())
            || TempFileNames.removedFrom(first.text())
                .equals(TempFileNames.removedFrom(second.text())));
  }

  /** After a signal, the text depends on whether a shell was there to name it. */
  private static boolean hasComparableText(Outcome outcome) {
    return outcome.isFinished()
        && requireNonNullElse(outcome.status(), 0) <= 128
        && !outcome.flaws().contains(Outcome.Flaw.ABRIDGED);
  }

  /** The result, with the outcome of its first try if that was different. */
  RunResult withFirstTry(RunResult result) {
    return differingFirstTries.isEmpty()
        ? result
        : result.withFirstTry(differingFirstTries.get(result.run().key()));
  }

  /** Tells the user how to save the time, if it was spent for nothing. */
  void noteWastedTime(boolean someShareFiles, Diagnostics diagnostics) {
    if (differingFirstTries.isEmpty() && spent.compareTo(NOTICEABLE) > 0) {
      // The option would also overlap the runs that are known to share a file.
      String advice =
          someShareFiles
              ? "if an implementation's runs share no files, `-> Implementation \"NAME\" runs in parallel`"
              : "if the runs share no files, --independent";
      diagnostics.note(
          null,
          "trying %s again alone took %s s and changed nothing; %s saves that time"
              .formatted(Texts.count(count, "run"), spent.toSeconds(), advice));
    }
  }
}
