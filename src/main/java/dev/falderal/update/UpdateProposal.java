package dev.falderal.update;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import java.util.List;

/**
 * What an update would do. Making one touches no file.
 *
 * @param refusals why some failing tests are left alone, at the lines that they have now
 */
public record UpdateProposal(List<Step> steps, List<Diagnostic> refusals) {
  public List<ChangeSummary> changes() {
    return steps.stream().flatMap(it -> it.summaries.stream()).toList();
  }

  /** This proposal, with the refusals of one that it is a part of. */
  public UpdateProposal partOf(UpdateProposal whole) {
    List<Diagnostic> own = Lists.filter(refusals, it -> !whole.refusals.contains(it));
    String note = "it can be changed only together with a test that was rejected";
    return new UpdateProposal(
        steps, Lists.concat(whole.refusals, Lists.map(own, it -> it.withNotes(note))));
  }

  /**
   * The edits to the tests that are kept together.
   *
   * @param summaries one for each changed expectation
   * @param results the runs of the changed tests, judged by their new expectations
   * @param notMade the runs that were not made, and whose expectations change too
   */
  record Step(
      TestStorage.Rewrite rewrite,
      List<ChangeSummary> summaries,
      List<Diagnostic> warnings,
      List<RunResult> results,
      List<TestRun> notMade) {}
}
