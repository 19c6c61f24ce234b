package dev.falderal.engine;

import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentSettings;
import dev.falderal.exec.RunLimits;
import dev.falderal.plan.PlanSettings;
import dev.falderal.run.Scheduling;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.store.KnownFailuresSettings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the {@link Engine} needs to know. Each stage is given only its own part.
 *
 * @param memory the folder in which the results of each round are remembered
 * @param baseline the stored results to compare with, in place of those
 */
public record Settings(
    DocumentSettings documents,
    @Nullable ScenarioSettings scenarios,
    PlanSettings plan,
    RunLimits limits,
    Scheduling scheduling,
    @Nullable KnownFailuresSettings knownFailures,
    @Nullable String memory,
    @Nullable Path baseline) {

  /** Those of a command that names these paths, with no option and no project. */
  public static Settings of(List<String> paths) {
    return new Settings(
        DocumentSettings.of(paths, TextComparison.DEFAULT_RULES),
        null,
        PlanSettings.DEFAULT,
        RunLimits.DEFAULT,
        Scheduling.SERIAL,
        null,
        null,
        null);
  }
}
