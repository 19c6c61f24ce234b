package dev.falderal.model;

import java.util.List;

/** A {@code Tests are ...} pragma: its lines without their arrows, and what was in force there. */
public record SourcePragma(
    Location location,
    List<String> lines,
    String functionality,
    ComparisonRules rules,
    boolean patterns,
    TestSettings settings) {}
