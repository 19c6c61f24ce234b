package dev.falderal.source;

import dev.falderal.compare.Regex;
import dev.falderal.compare.TextTemplate;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * A {@code where} clause: what a line of a test's file gives if it matches. The text and the status
 * are templates.
 */
record WhereClause(
    Location location, Regex regex, Target target, String text, @Nullable String status) {
  /** What the text is added to. */
  enum Target {
    OUTPUT,
    ERROR,
    INPUT,
    NOTHING,
    SKIP
  }

  WhereClause checked() throws InvalidSuiteException {
    try {
      new TextTemplate(text + " " + status).checkGroups(regex.groupCount());
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(location, String.valueOf(e.getMessage()));
    }
    return this;
  }
}
