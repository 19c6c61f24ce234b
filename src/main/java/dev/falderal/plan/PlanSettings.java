package dev.falderal.plan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to plan. A cavalier plan may have no tests, or tests that nothing implements.
 *
 * @param skips the regexes of {@code --skip}
 * @param reference the implementation whose outcomes are taken to be right, if one is named
 * @param rerunFailed the JSON results whose failures are the only runs to make
 */
public record PlanSettings(
    DefinitionOverrides overrides,
    TestSelection selection,
    boolean cavalier,
    List<String> skips,
    @Nullable String reference,
    @Nullable Path rerunFailed,
    Purpose purpose) {
  /** What the plan is for, which decides what it needs. */
  public enum Purpose {
    TEST,
    /** Only an implementation with a gate is built, and an expectation may be missing. */
    LIST,
    /** An expectation may be missing. */
    UPDATE,
    /** An expectation may be missing, and one implementation is enough. */
    REDUCE,
    /** Nothing is planned, and the paths name stored results. */
    MERGE
  }
}
