package dev.falderal.model;

/**
 * One test on one implementation.
 *
 * @param gateClosed whether the implementation's gate failed, so that the run is skipped
 */
public record TestRun(Test test, Implementation implementation, boolean gateClosed) {}
