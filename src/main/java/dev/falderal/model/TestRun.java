package dev.falderal.model;

/** One test on one implementation. If the implementation's gate is closed, it is skipped. */
public record TestRun(Test test, Implementation implementation, boolean gateClosed) {}
