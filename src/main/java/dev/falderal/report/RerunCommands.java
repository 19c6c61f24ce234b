package dev.falderal.report;

import dev.falderal.model.RunResult;
import java.util.List;

/** Commands that make some runs again. A command is empty if none can be written. */
public interface RerunCommands {
  RerunCommands NONE = new RerunCommands() {};

  /** For the results of one test. */
  default String forTest(List<RunResult> results) {
    return "";
  }
}
