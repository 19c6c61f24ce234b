package dev.falderal.source;

import dev.falderal.source.WhereClause.Action;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises a line of a case that one small slip keeps from being a marker. */
final class NearMarkerFinder {
  private final List<WhereClause> markers;

  /** A single comment line that is missed moves no other text into the wrong part. */
  NearMarkerFinder(FileClauses clauses) {
    markers =
        clauses.whereClauses().stream()
            .filter(it -> !(it.action() == Action.GIVE && it.isComment()))
            .toList();
  }

  /**
   * The clause that the first of these lines nearly matches, if there is one.
   *
   * @param comment the clause that makes the line a comment, if one does. The line was meant for
   *     that clause, unless it is so general that it would take the marker too.
   */
  @Nullable WhereClause find(List<String> lines, @Nullable WhereClause comment) {
    for (WhereClause marker : markers) {
      List<String> written = lines.subList(0, Math.min(lines.size(), marker.lineCount()));
      for (List<String> repaired : repairs(written)) {
        if (!repaired.equals(written)
            && !marker.find(repaired).isEmpty()
            && marker.find(written).isEmpty()
            && (comment == null || !comment.find(repaired).isEmpty())) {
          return marker;
        }
      }
    }
    return null;
  }

  /** The lines without stray blanks, and with one slip repaired in one of them. */
  private static List<List<String>> repairs(List<String> lines) {
    List<String> tidy = Lists.map(lines, NearMarkerFinder::withoutStrayBlanks);
    List<List<String>> repairs = new ArrayList<>();
    for (int i = 0; i < tidy.size(); i++) {
      for (String line : repairsOfLine(tidy.get(i))) {
        List<String> repaired = new ArrayList<>(tidy);
        repaired.set(i, line);
        repairs.add(repaired);
      }
    }
    return repairs;
  }

  /** Deeper indentation is left alone, since that is how a body quotes a marker. */
  private static String withoutStrayBlanks(String line) {
    String text = line.replace('\u00a0', ' ').stripTrailing();
    return text.startsWith(" ") && !text.startsWith("  ") ? text.substring(1) : text;
  }

  /** What the line may have been meant to be. */
  private static List<String> repairsOfLine(String line) {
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
    repairs.add(line.toUpperCase(Locale.ROOT));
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
