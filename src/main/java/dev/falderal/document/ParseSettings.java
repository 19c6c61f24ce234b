package dev.falderal.document;

import dev.falderal.model.ComparisonRules;

/**
 * How each document is parsed.
 *
 * @param rules the comparison rules with which it starts
 * @param allowsUnfinished whether a body with no expectation is a test, for an update to finish
 */
public record ParseSettings(ComparisonRules rules, boolean allowsUnfinished) {}
