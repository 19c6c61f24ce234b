package dev.falderal.text;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a list of names, such as the text of an {@code on}. */
public final class NameList {
  private NameList() {}

  /** Splits at blanks, commas and slashes, but not within a defined name such as {@code cc -O2}. */
  public static Set<String> split(String text, Collection<String> defined) {
    Set<String> names = new LinkedHashSet<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (!endsName(text, end)) {
        end++;
      }
      for (String name : defined) {
        if (text.startsWith(name, start) && endsName(text, start + name.length())) {
          end = Math.max(end, start + name.length());
        }
      }
      if (end > start) {
        names.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return names;
  }

  /** Whether a name would be split if it were not defined. */
  public static boolean hasSeparator(String name) {
    return !split(name, List.of()).contains(name);
  }

  private static boolean endsName(String text, int index) {
    return index == text.length() || " \t\n\u000B\f\r,/".indexOf(text.charAt(index)) >= 0;
  }
}
