package dev.falderal.model;

import java.util.function.UnaryOperator;

/** A change to what a command wrote, which is made before anything is compared. */
public record Replacement(boolean isForErrors, UnaryOperator<String> change) {}
