package dev.falderal.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A run that {@code --rerun-failed} has to make.
 *
 * @param document the document that declares its test
 */
public record EarlierFailure(TestRun.Key key, String document) {
  static EarlierFailure of(TestRun run) {
    return new EarlierFailure(run.key(), run.test().declaredAt().file());
  }

  /** The earlier failures whose runs have neither passed nor failed again in these results. */
  public static List<EarlierFailure> notSettledBy(
      List<RunResult> results, List<EarlierFailure> earlier) {
    if (earlier.isEmpty()) {
      return earlier;
    }
    Set<TestRun.Key> settled =
        results.stream()
            .filter(it -> it.verdict() == Verdict.PASS || it.verdict().isFailure())
            .map(it -> it.run().key())
            .collect(Collectors.toSet());
    return earlier.stream().filter(it -> !settled.contains(it.key())).distinct().toList();
  }
}
