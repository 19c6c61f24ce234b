package dev.falderal.plan;

import dev.falderal.model.Action;
import dev.falderal.model.Definition;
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
    Action action) {
  public static final PlanSettings DEFAULT =
      new PlanSettings(
          DefinitionOverrides.NONE, TestSelection.ALL, false, List.of(), null, null, Action.TEST);

  public PlanSettings adding(List<Definition> definitions) {
    return new PlanSettings(
        overrides.adding(definitions), selection, cavalier, skips, reference, rerunFailed, action);
  }
}
