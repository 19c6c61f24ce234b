package dev.falderal.model;

/** A shell command that is no implementation: a gate, a build, a listing or a normaliser. */
public record HelperCommand(Location location, String text) {}
