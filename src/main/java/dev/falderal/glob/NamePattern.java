package dev.falderal.glob;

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
   * @param segments what stands before, between and after the stars, as a test for each character
   * @param startsWithDot whether it starts with a literal dot, and so may match a hidden name
   */
  record Wildcard(List<List<IntPredicate>> segments, boolean startsWithDot) implements NamePattern {
    @Override
    public boolean matches(String name) {
      if (isUnlisted(name) || (name.startsWith(".") && !startsWithDot)) {
        return false;
      }
      int end = endOfMatch(segments.get(0), name, 0);
      if (end < 0 || segments.size() == 1) {
        return end == name.length();
      }
      // The earliest place for a segment leaves the most room for the rest, so none is tried again.
      for (int i = 1; i < segments.size() - 1 && end >= 0; i++) {
        end = endOfFirstMatch(segments.get(i), name, end);
      }
      List<IntPredicate> last = segments.get(segments.size() - 1);
      return end >= 0
          && name.codePointCount(end, name.length()) >= last.size()
          && endOfMatch(last, name, name.offsetByCodePoints(name.length(), -last.size())) >= 0;
    }

    /** The index after the first match of a segment from an index onwards, or -1. */
    private static int endOfFirstMatch(List<IntPredicate> segment, String name, int from) {
      for (int i = from; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
        int end = endOfMatch(segment, name, i);
        if (end >= 0) {
          return end;
        }
      }
      return -1;
    }

    /** The index after a segment that matches at this very index, or -1. */
    private static int endOfMatch(List<IntPredicate> segment, String name, int start) {
      int index = start;
      for (IntPredicate character : segment) {
        if (index == name.length() || !character.test(name.codePointAt(index))) {
          return -1;
        }
        index += Character.charCount(name.codePointAt(index));
      }
      return index;
    }
  }
}
