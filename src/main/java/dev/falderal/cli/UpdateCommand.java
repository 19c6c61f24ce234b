package dev.falderal.cli;

import dev.falderal.engine.Engine;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestId;
import dev.falderal.report.RerunCommands;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import dev.falderal.update.ExpectationFileGuard;
import dev.falderal.update.GitPatch;
import dev.falderal.update.UpdateProposal;
import dev.falderal.update.UpdatedSuite;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * What follows the runs of {@code --update}, with or without {@code --dry-run} and {@code
 * --review}.
 */
record UpdateCommand(
    Engine engine,
    Plan plan,
    ExpectationFileGuard guard,
    Console console,
    ReportWriter reports,
    DiagnosticPrinter messages) {

  /** How the proposed changes are dealt with. */
  enum Mode {
    WRITE,
    DRY_RUN,
    REVIEW
  }

  SuiteResults write(SuiteResults suite) {
    return save(engine.propose(plan, suite, guard, test -> true), suite);
  }

  SuiteResults review(SuiteResults suite, Cancellation round) {
    UpdateProposal all = engine.propose(plan, suite, guard, test -> true);
    try {
      Set<TestId> accepted =
          new Reviewer(console, reports.style(RerunCommands.NONE, test -> true), round)
              .ask(all.changes(), suite);
      return save(
          engine.propose(plan, suite, guard, it -> accepted.contains(it.id())).partOf(all), suite);
    } catch (CancellationException e) {
      console.printError(
          "\nfalderal: interrupted: nothing was written; `q` keeps what was accepted");
      return suite.with(suite.documents(), suite.results(), SuiteResults.Ending.INTERRUPTED);
    }
  }

  private SuiteResults save(UpdateProposal proposal, SuiteResults suite) {
    UpdatedSuite updated =
        engine.save(
            proposal,
            plan,
            suite,
            UserFiles::apply,
            it -> reports.remark(it.done(console.caller())));
    messages.release(updated::locationAfterwards);
    return updated.results();
  }

  /** Prints a patch, and says whether all is well as it is. */
  boolean dryRun(SuiteResults suite) throws InvalidSuiteException {
    if (!suite.isComplete()) {
      return false;
    }
    GitPatch patch = new GitPatch(".");
    UpdateProposal proposal = engine.propose(plan, suite, guard, test -> true);
    UpdatedSuite updated =
        engine.save(
            proposal, plan, suite, patch, it -> reports.remark(it.proposed(console.caller())));
    if (!updated.results().isComplete()) {
      return false;
    }
    try {
      String text = patch.text();
      console.printBytes(Utf8.encode(Terminal.detect().isOnStdout() ? Texts.visible(text) : text));
    } catch (IOException e) {
      throw new InvalidSuiteException(null, "cannot make the patch: " + IoErrors.of(e));
    }
    messages.finish();
    messages.note(null, summary(patch, updated.results().counts().failures()));
    return patch.isEmpty() && suite.isSuccess();
  }

  private String summary(GitPatch patch, int failures) {
    String left = failures == 0 ? "" : "; " + Texts.count(failures, "run") + " would still fail";
    if (patch.isEmpty()) {
      return "there is nothing to change" + left;
    }
    String command = patch.leavesItsRoot() ? "git apply --unsafe-paths" : "git apply";
    return "nothing was written; `" + command + "` in " + patch.root() + " takes this patch" + left;
  }
}
