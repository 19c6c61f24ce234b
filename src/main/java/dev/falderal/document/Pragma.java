package dev.falderal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code ->} block says, and the typos that were tolerated in it.
 *
 * @param form null if the pragma is unknown
 * @param values the text for each {@code ...} of its form
 */
record Pragma(
    @Nullable PragmaForm form, List<String> values, String text, int line, List<Typo> typos) {
  boolean isKnown() {
    return form != null;
  }
}
