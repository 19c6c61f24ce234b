package dev.falderal.document;

import dev.falderal.model.ComparisonRules;

/**
 * How each document is parsed.
 *
 * @param rules the comparison rules with which it starts
 * @param allowsUnfinished whether a body with no expectation is a test, to update or to debug
 */
public record ParseSettings(ComparisonRules rules, boolean allowsUnfinished) {}
