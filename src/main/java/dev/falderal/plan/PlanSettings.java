package dev.falderal.plan;

/** What to plan. A cavalier plan may have no tests, or tests that nothing implements. */
public record PlanSettings(
    DefinitionOverrides overrides, TestSelection selection, boolean cavalier) {}
