package dev.falderal.model;

import org.jspecify.annotations.Nullable;

/**
 * What is not literal in an expected text.
 *
 * @param braces whether {@code {{...}}} is a regex
 */
public record PatternSyntax(boolean braces) {
  public static final PatternSyntax NONE = new PatternSyntax(false);
  public static final PatternSyntax BRACES = new PatternSyntax(true);

  public boolean occursIn(@Nullable String text) {
    return text != null && braces && text.contains("{{");
  }
}
