package dev.falderal.engine;

import dev.falderal.document.DocumentSettings;
import dev.falderal.exec.RunLimits;
import dev.falderal.plan.PlanSettings;
import dev.falderal.run.Scheduling;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.store.KnownFailuresSettings;
import org.jspecify.annotations.Nullable;

/** Everything that the {@link Engine} needs to know. Each stage is given only its own part. */
public record Settings(
    DocumentSettings documents,
    @Nullable ScenarioSettings scenarios,
    PlanSettings plan,
    RunLimits limits,
    Scheduling scheduling,
    @Nullable KnownFailuresSettings knownFailures) {}
