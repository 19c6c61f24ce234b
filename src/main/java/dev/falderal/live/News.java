package dev.falderal.live;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Result;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import dev.falderal.model.Transcript;
import dev.falderal.model.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what newly fails and what newly passes, after each round but the first. */
public final class News implements Subscriber {
  private static final int MOST_LISTED = 20;
  private static final int SUMMARY_LENGTH = 40;

  private final Consumer<String> lines;
  private @Nullable Verdicts last;
  private Transcript lastRound = Transcript.EMPTY;

  public News(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void tested(Transcript transcript) {
    Verdicts now =
        requireNonNullElse(last, Verdicts.NONE)
            .after(transcript.results(), transcript.isComplete());
    if (last != null) {
      List<Verdicts.Change> changes = withoutFirstTries(now.since(last));
      List<Result> passing = newly(changes, it -> it != Verdict.SKIPPED && !it.isMismatch());
      List<Result> failing = newly(changes, it -> it.isMismatch() && it.isFailure());
      list("Newly passing", passing);
      list("Newly failing", failing);
      if (passing.isEmpty() && failing.isEmpty()) {
        lines.accept("Nothing newly fails or passes.");
      }
    }
    last = now;
    lastRound = transcript;
  }

  /** An old test that {@code --fail-fast} never let run has not changed when at last it does. */
  private List<Verdicts.Change> withoutFirstTries(List<Verdicts.Change> changes) {
    if (lastRound.isComplete()) {
      return changes;
    }
    Set<String> old =
        lastRound.documents().stream()
            .flatMap(it -> it.tests().stream())
            .map(Test::digest)
            .collect(Collectors.toSet());
    return changes.stream()
        .filter(it -> it.before() != null || !old.contains(it.result().test().digest()))
        .toList();
  }

  private static List<Result> newly(List<Verdicts.Change> changes, Predicate<Verdict> kind) {
    return changes.stream()
        .filter(it -> it.after() != null && kind.test(it.after()))
        .filter(it -> it.before() == null || !kind.test(it.before()))
        .map(Verdicts.Change::result)
        .toList();
  }

  private void list(String heading, List<Result> results) {
    if (results.isEmpty()) {
      return;
    }
    lines.accept(heading + ": " + Texts.count(results.size(), "run"));
    Collection<List<Result>> tests = Transcript.group(results, it -> it.test().id()).values();
    tests.stream().limit(MOST_LISTED).map(News::describe).forEach(lines);
    if (tests.size() > MOST_LISTED) {
      lines.accept("  and " + Texts.count(tests.size() - MOST_LISTED, "more test"));
    }
  }

  private static String describe(List<Result> ofOneTest) {
    Test test = ofOneTest.get(0).test();
    return "  "
        + test.location()
        + " on "
        + Result.implementationNames(ofOneTest)
        + ": "
        + Texts.cut(test.summary(), SUMMARY_LENGTH);
  }
}
