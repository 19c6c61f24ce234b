package dev.falderal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Cuts a text down until no single cut leaves one that is still wanted. */
final class TextReducer {
  /** Tries some candidates, perhaps at once, and returns the first that is still wanted. */
  interface Trial {
    Optional<String> firstWanted(List<String> candidates);
  }

  private final Trial trial;
  private final int batchSize;
  private String text;

  TextReducer(String text, int batchSize, Trial trial) {
    this.text = text;
    this.batchSize = batchSize;
    this.trial = trial;
  }

  String reduce() {
    int before;
    do {
      before = text.length();
      for (Function<String, List<ReductionPasses.Pass>> stage : ReductionPasses.stages()) {
        stage.apply(text).forEach(this::run);
      }
    } while (text.length() < before);
    return text;
  }

  /** Goes through the text once. After a cut it goes on from the same place. */
  private void run(ReductionPasses.Pass pass) {
    List<ReductionPasses.Cut> cuts = pass.cuts(text);
    int next = 0;
    while (next < cuts.size()) {
      List<ReductionPasses.Cut> batch = cuts.subList(next, Math.min(cuts.size(), next + batchSize));
      List<String> candidates = batch.stream().map(cut -> cut.applyTo(text)).toList();
      Optional<String> smaller = trial.firstWanted(candidates);
      next += batch.size();
      if (smaller.isPresent()) {
        int place = batch.get(candidates.indexOf(smaller.get())).start();
        text = smaller.get();
        cuts = pass.cuts(text).stream().filter(cut -> cut.start() >= place).toList();
        next = 0;
      }
    }
  }
}
