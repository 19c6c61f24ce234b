package dev.falderal.shell;

import java.util.ArrayList;
import java.util.List;

/** Splits text into words as a shell does, with quotes and backslashes but no expansion. */
public final class ShellWords {
  private ShellWords() {}

  /** Throws {@link IllegalArgumentException} if a quote is never closed. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote == 0 && " \t\n".indexOf(c) >= 0) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
        quote = quote == 0 ? c : 0;
      } else if (c == '\\'
          && i + 1 < text.length()
          && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(text.charAt(i + 1)) >= 0))) {
        word.append(text.charAt(++i));
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("a quote is never closed in: " + text);
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  /** The inverse: one word that a shell reads back as {@code text}. */
  public static String quote(String text) {
    return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
