package dev.falderal.io;

import java.util.List;
import java.util.function.IntPredicate;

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
   * @param runs what stands before, between and after the stars, as a test for each character
   * @param startsWithDot whether it starts with a literal dot, and so may match a hidden name
   */
  record Wildcard(List<List<IntPredicate>> runs, boolean startsWithDot) implements NamePattern {
    @Override
    public boolean matches(String name) {
      if (isUnlisted(name) || (name.startsWith(".") && !startsWithDot)) {
        return false;
      }
      int end = endOfMatch(runs.get(0), name, 0);
      if (end < 0 || runs.size() == 1) {
        return end == name.length();
      }
      // The earliest place for a run leaves the most room for the rest, so none is tried again.
      for (int i = 1; i < runs.size() - 1 && end >= 0; i++) {
        end = endOfFirstMatch(runs.get(i), name, end);
      }
      List<IntPredicate> last = runs.get(runs.size() - 1);
      return end >= 0
          && name.codePointCount(end, name.length()) >= last.size()
          && endOfMatch(last, name, name.offsetByCodePoints(name.length(), -last.size())) >= 0;
    }

    /** The index after the first match of a run from an index onwards, or -1. */
    private static int endOfFirstMatch(List<IntPredicate> run, String name, int from) {
      for (int i = from; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
        int end = endOfMatch(run, name, i);
        if (end >= 0) {
          return end;
        }
      }
      return -1;
    }

    /** The index after a run that matches at this very index, or -1. */
    private static int endOfMatch(List<IntPredicate> run, String name, int start) {
      int index = start;
      for (IntPredicate character : run) {
        if (index == name.length() || !character.test(name.codePointAt(index))) {
          return -1;
        }
        index += Character.charCount(name.codePointAt(index));
      }
      return index;
    }
  }
}
