package dev.falderal.run;

import dev.falderal.model.Plan;
import dev.falderal.model.Result;
import dev.falderal.model.Run;
import dev.falderal.model.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Makes the runs of a plan. */
public final class Runner {
  /** Hears of each result as it comes. */
  public interface Listener {
    void finished(int index, Result result);
  }

  private final Examiner examiner;
  private final Listener listener;

  public Runner(Examiner examiner, Listener listener) {
    this.examiner = examiner;
    this.listener = listener;
  }

  public Transcript run(Plan plan) {
    List<Result> results = new ArrayList<>();
    Transcript.Ending ending = Transcript.Ending.COMPLETE;
    try {
      for (Run run : plan.runs()) {
        Result result = examiner.examine(run);
        listener.finished(results.size(), result);
        results.add(result);
      }
    } catch (CancellationException e) {
      ending = Transcript.Ending.INTERRUPTED;
    }
    return new Transcript(plan.documents(), results, ending, plan.shard(), plan.fingerprint());
  }
}
