package dev.falderal.live;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.CallersFolder;
import dev.falderal.model.Document;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says what newly fails and what newly passes, after each round but the first. */
public final class VerdictChanges implements RoundListener {
  private static final int MAX_LISTED = 20;
  private static final int SUMMARY_LENGTH = 40;

  private final Consumer<String> lines;
  private @Nullable LatestVerdicts last;
  private SuiteResults lastRound = SuiteResults.EMPTY;

  public VerdictChanges(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void tested(SuiteResults suite) {
    LatestVerdicts now =
        requireNonNullElse(last, LatestVerdicts.NONE).after(suite.results(), suite.isComplete());
    if (last != null) {
      List<LatestVerdicts.Change> changes = withoutNewlyReached(now.since(last));
      List<RunResult> passing = newly(changes, it -> it != Verdict.SKIPPED && !it.isMismatch());
      List<RunResult> failing = newly(changes, it -> it.isMismatch() && it.isFailure());
      list("Newly passing", passing);
      list("Newly failing", failing);
      if (passing.isEmpty() && failing.isEmpty()) {
        lines.accept("Nothing newly fails or passes.");
      }
    }
    last = now;
    lastRound = suite;
  }

  /** Leaves out old tests that {@code --fail-fast} had kept from running until now. */
  private List<LatestVerdicts.Change> withoutNewlyReached(List<LatestVerdicts.Change> changes) {
    if (lastRound.isComplete()) {
      return changes;
    }
    Set<String> old =
        Lists.distinct(Document.testsOf(lastRound.documents()), it -> it.id().digest());
    return Lists.filter(
        changes, it -> it.before() != null || !old.contains(it.result().test().id().digest()));
  }

  private static List<RunResult> newly(
      List<LatestVerdicts.Change> changes, Predicate<Verdict> kind) {
    return changes.stream()
        .filter(it -> it.after() != null && kind.test(it.after()))
        .filter(it -> it.before() == null || !kind.test(it.before()))
        .map(LatestVerdicts.Change::result)
        .toList();
  }

  private void list(String heading, List<RunResult> results) {
    if (results.isEmpty()) {
      return;
    }
    lines.accept(heading + ": " + Texts.count(results.size(), "run"));
    Collection<List<RunResult>> tests = Lists.group(results, it -> it.test().id()).values();
    tests.stream().limit(MAX_LISTED).map(VerdictChanges::describe).forEach(lines);
    if (tests.size() > MAX_LISTED) {
      lines.accept("  and " + Texts.count(tests.size() - MAX_LISTED, "more test"));
    }
  }

  private static String describe(List<RunResult> ofOneTest) {
    Test test = ofOneTest.get(0).test();
    String names = RunResult.implementationNames(ofOneTest);
    String summary = Texts.cut(test.summary(), SUMMARY_LENGTH);
    return "  " + CallersFolder.detect().show(test.location()) + " on " + names + ": " + summary;
  }
}
