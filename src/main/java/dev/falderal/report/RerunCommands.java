package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import java.util.List;
import java.util.function.Predicate;

/** Commands that make some runs again. Each is safe to print, or else empty. */
public interface RerunCommands {
  RerunCommands NONE = new RerunCommands() {};

  /** The commands for a stored report, which must not depend on where the user stood. */
  default RerunCommands inProjectFolder() {
    return this;
  }

  /** For the results of one test. */
  default String forTest(List<RunResult> results) {
    return "";
  }

  /** For the results of one implementation under these headings or folders. */
  default String forSection(
      List<RunResult> results, List<String> headings, Predicate<Test> isInSection) {
    return "";
  }
}
