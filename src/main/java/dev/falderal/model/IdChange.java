package dev.falderal.model;

import java.util.List;

/**
 * A test to which an update gave another id.
 *
 * @param mendedOn the implementations that failed it before, and pass it now
 */
public record IdChange(Test before, Test after, List<String> mendedOn) {}
