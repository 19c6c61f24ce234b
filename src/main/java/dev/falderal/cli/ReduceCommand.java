package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.engine.Engine;
import dev.falderal.io.FileNames;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.reduce.Reduction;
import dev.falderal.report.ReductionPrinter;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;

/** Runs {@code --reduce}: shrinks one test, and prints it. */
record ReduceCommand(Location target, Console console, DiagnosticPrinter messages) {
  void run(Engine engine, Plan plan) throws InvalidSuiteException {
    List<TestRun> runs = runsOfTarget(plan);
    int before = Reduction.size(runs.get(0).test());
    boolean showsProgress = Terminal.detect().canShowProgress();
    Reduction reduction =
        engine.reduce(
            plan, runs, it -> console.showStatus(showsProgress ? describe(before, it) : ""));
    Test test = reduction.test();
    console.print(
        out ->
            ReductionPrinter.write(
                test, reduction.outcomes(), reduction.originalOutcomes(), plan.reference(), out));
    String text = test.body() + requireNonNullElse(test.input(), "");
    if (!Texts.visible(text).equals(text)) {
      messages.warn(
          null,
          "the case has characters that are spelled out above, so it cannot be pasted as it is");
    }
    String advice = "; add the right outcome as a `=` or `?` line, or give --reference";
    messages.note(null, describe(before, reduction) + (plan.reference() == null ? advice : ""));
  }

  private List<TestRun> runsOfTarget(Plan plan) throws InvalidSuiteException {
    List<TestRun> runs =
        Lists.filter(
            plan.runs(),
            it -> !it.isSkipped() && FileNames.isIn(it.test().location().file(), target.file()));
    int tests = Lists.distinct(runs, it -> it.test().id()).size();
    if (tests != 1) {
      throw new InvalidSuiteException(
          target,
          tests == 0
              ? "no test that is run is here"
              : "--reduce takes one test, and " + tests + " are here; name one as FILE:LINE");
    }
    return runs;
  }

  private static String describe(int before, Reduction now) {
    String after = Texts.count(Reduction.size(now.test()), "byte");
    return "reduced from " + before + " to " + after + " in " + Texts.count(now.runs(), "run");
  }
}
