package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import java.util.List;
import java.util.function.Predicate;

/**
 * Commands that make some runs again. A command is safe to print, and is empty if none can be
 * written.
 */
public interface RerunCommands {
  RerunCommands NONE = new RerunCommands() {};

  /** For the results of one test. */
  default String forTest(List<RunResult> results) {
    return "";
  }

  /**
   * For the tests of one section, which is under these headings or folders, on the implementation
   * of these results.
   */
  default String forSection(
      List<RunResult> results, List<String> headings, Predicate<Test> isInSection) {
    return "";
  }
}
