package dev.falderal.glob;

import java.util.regex.Pattern;

/** What one name in a path must be. The first name of an absolute path is {@code /}. */
sealed interface NamePattern {
  boolean matches(String name);

  /** Whether a name may be part of a path, but is in no folder's list of entries. */
  static boolean isUnlisted(String name) {
    return name.equals("/") || name.equals(".") || name.equals("..");
  }

  record Literal(String text) implements NamePattern {
    @Override
    public boolean matches(String name) {
      return text.equals(name);
    }
  }

  /** {@code **}, which may be used for any number of names in a row. */
  record AnyFolders() implements NamePattern {
    @Override
    public boolean matches(String name) {
      return !name.startsWith(".") && !isUnlisted(name);
    }
  }

  /**
   * A name with wildcards.
   *
   * @param startsWithDot whether it starts with a literal dot, and so may match a hidden name
   */
  record Wildcard(Pattern regex, boolean startsWithDot) implements NamePattern {
    @Override
    public boolean matches(String name) {
      return !isUnlisted(name)
          && (startsWithDot || !name.startsWith("."))
          && regex.matcher(name).matches();
    }
  }
}
