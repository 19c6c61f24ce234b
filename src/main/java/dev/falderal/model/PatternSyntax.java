package dev.falderal.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is not literal in an expected text.
 *
 * @param braces whether {@code {{...}}} is a regex
 * @param placeholders the regex that each placeholder stands for
 */
public record PatternSyntax(boolean braces, Map<String, String> placeholders) {
  public static final PatternSyntax NONE = new PatternSyntax(false, Map.of());
  public static final PatternSyntax BRACES = NONE.withBraces(true);

  public PatternSyntax withBraces(boolean arePatterns) {
    return new PatternSyntax(arePatterns, placeholders);
  }

  public PatternSyntax withPlaceholder(String text, String regex) {
    Map<String, String> more = new HashMap<>(placeholders);
    more.put(text, regex);
    return new PatternSyntax(braces, Map.copyOf(more));
  }

  public boolean isAllLiteral() {
    return !braces && placeholders.isEmpty();
  }

  public boolean occursIn(@Nullable String text) {
    return text != null
        && ((braces && text.contains("{{"))
            || (!placeholders.isEmpty()
                && placeholders.keySet().stream().anyMatch(text::contains)));
  }

  /** The longest placeholder that starts at an index of a text, or else nothing. */
  public String placeholderAt(String text, int index) {
    String longest = "";
    for (String placeholder : placeholders.keySet()) {
      if (placeholder.length() > longest.length() && text.startsWith(placeholder, index)) {
        longest = placeholder;
      }
    }
    return longest;
  }
}
