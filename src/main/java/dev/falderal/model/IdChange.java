package dev.falderal.model;

/** A test to which an update gave another id. */
public record IdChange(Test before, Test after) {}
