package dev.falderal.plan;

import dev.falderal.compare.Regex;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Implementation;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which runs of a test are skipped, and why. */
final class SkipRules {
  private final PlanSettings settings;
  private final BuildAndGateRunner setup;
  private final BaseFolder folder;
  private final Map<String, Regex> regexes = new HashMap<>();

  SkipRules(PlanSettings settings, BuildAndGateRunner setup, BaseFolder folder) {
    this.folder = folder;
    this.settings = settings;
    this.setup = setup;
  }

  /** The runs of one test, each skipped if it has to be. */
  List<TestRun> apply(List<TestRun> selected) {
    List<TestRun> runs = new ArrayList<>(Lists.map(selected, this::skipIfNeeded));
    if (runs.isEmpty()
        || !runs.get(0).test().needsAgreement()
        || settings.action().givesNoVerdict()) {
      return runs;
    }
    List<TestRun> made = Lists.filter(runs, it -> !it.isSkipped());
    List<String> left = Lists.map(made, it -> it.implementation().name());
    if (left.size() < 2 || (settings.reference() != null && !left.contains(settings.reference()))) {
      String reason =
          left.size() < 2 ? "no other implementation runs it" : "the reference does not run it";
      runs.replaceAll(it -> it.isSkipped() ? it : it.skipped(reason));
    }
    return runs;
  }

  private TestRun skipIfNeeded(TestRun run) {
    if (!setup.isOpen(run.implementation())) {
      return run.withGateClosed();
    }
    String reason = reason(run.test(), run.implementation());
    return reason == null ? run : run.skipped(reason);
  }

  private @Nullable String reason(Test test, Implementation implementation) {
    if (test.settings().skipReason() != null) {
      return test.settings().skipReason();
    } else if (test.reader().skipReasonOn(implementation.name()) != null) {
      return test.reader().skipReasonOn(implementation.name());
    }
    for (String regex : implementation.definition().settings().skips()) {
      if (matches(regex, test)) {
        return implementation.name() + " skips \"" + regex + "\"";
      }
    }
    for (String regex : settings.skips()) {
      if (matches(regex, test)) {
        return "--skip " + Texts.shellWord(regex);
      }
    }
    return null;
  }

  private boolean matches(String text, Test test) {
    Regex regex = regexes.computeIfAbsent(text, Regex::compile);
    return regex.occursIn(folder.relativize(test.location().plainFile()))
        || regex.occursIn(test.functionality())
        || regex.occursIn(test.title());
  }
}
