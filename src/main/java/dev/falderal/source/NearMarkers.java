package dev.falderal.source;

import dev.falderal.source.WhereClause.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises a line of a case that one small slip keeps from being a marker. */
final class NearMarkers {
  private final List<WhereClause> markers;

  /** A missed skip or single comment line moves no text into the wrong part. */
  NearMarkers(FileClauses clauses) {
    markers =
        clauses.whereClauses().stream()
            .filter(
                it -> it.action() != Action.SKIP && !(it.action() == Action.GIVE && it.isComment()))
            .toList();
  }

  /** The clause that the first of these lines nearly matches, if there is one. */
  @Nullable WhereClause find(List<String> lines) {
    for (WhereClause marker : markers) {
      List<String> window =
          new ArrayList<>(lines.subList(0, Math.min(lines.size(), marker.lineCount())));
      window.replaceAll(NearMarkers::withoutStrayBlanks);
      for (String repaired : repairs(window.get(0))) {
        window.set(0, repaired);
        boolean isChanged = !window.equals(lines.subList(0, window.size()));
        if (isChanged && !marker.find(window).isEmpty() && marker.find(lines).isEmpty()) {
          return marker;
        }
      }
    }
    return null;
  }

  /** Deeper indentation is left alone, since that is how a body quotes a marker. */
  private static String withoutStrayBlanks(String line) {
    String text = line.replace('\u00a0', ' ').stripTrailing();
    return text.startsWith(" ") && !text.startsWith("  ") ? text.substring(1) : text;
  }

  /** What the line may have been meant to be. */
  private static List<String> repairs(String line) {
    List<String> repairs = new ArrayList<>(List.of(line));
    if (line.indexOf('\r') >= 0 || line.indexOf('\uFEFF') >= 0) {
      // Two files were joined, and the first lacked a last line feed.
      repairs.addAll(List.of(line.split("[\r\uFEFF]", -1)));
    }
    char sign = line.isEmpty() ? ' ' : line.charAt(0);
    if (Character.isLetterOrDigit(sign) || Character.isWhitespace(sign)) {
      return repairs;
    }
    int length = 1;
    while (length < line.length() && line.charAt(length) == sign) {
      length++;
    }
    String signs = line.substring(0, length);
    String rest = line.substring(length);
    repairs.add(line.toLowerCase(Locale.ROOT));
    // A single sign starts too many ordinary lines, such as comments.
    if (length > 1) {
      repairs.add(sign + line);
      repairs.add(signs + " " + rest.strip());
      repairs.add(signs + rest.strip());
    }
    if (length > 2) {
      repairs.add(line.substring(1));
    }
    return repairs;
  }
}
