package dev.falderal.source;

import dev.falderal.source.WhereClause.Action;
import dev.falderal.text.Lists;
import dev.falderal.text.SpellChecker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises a line of a case that small slips keep from being a marker. */
final class NearMarkerFinder {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

  /** The first word of a text, unless a second word follows it, which suggests prose. */
  private static final Pattern KEYWORD = Pattern.compile("(\\P{L}*)(\\p{L}{3,}+)(?! *[\\p{L}\\d])");

  private static final Pattern COLON = Pattern.compile(" ?: *");

  /** A clause, and the words that its regex spells out. */
  private record Marker(WhereClause clause, List<String> words) {}

  private final List<Marker> markers = new ArrayList<>();

  NearMarkerFinder(FileClauses clauses) {
    for (WhereClause clause : clauses.whereClauses()) {
      // A single comment line that is missed moves no other text into the wrong part.
      if (!(clause.action() == Action.GIVE && clause.isComment())) {
        String withoutEscapes = clause.regex().text().replaceAll("\\\\.", " ");
        markers.add(
            new Marker(
                clause, WORD.matcher(withoutEscapes).results().map(MatchResult::group).toList()));
      }
    }
  }

  /**
   * The clause that the first of these lines nearly matches, if there is one.
   *
   * @param comment the clause that makes the line a comment, if one does. The line was meant for
   *     that clause, unless it is so general that it would take the marker too.
   */
  @Nullable WhereClause find(List<String> lines, @Nullable WhereClause comment) {
    for (Marker marker : markers) {
      WhereClause clause = marker.clause;
      List<String> written = lines.subList(0, Math.min(lines.size(), clause.lineCount()));
      for (List<String> repaired : repairs(written, marker)) {
        if (!repaired.equals(written)
            && !clause.find(repaired).isEmpty()
            && clause.find(written).isEmpty()
            && (comment == null || !comment.find(repaired).isEmpty())) {
          return clause;
        }
      }
    }
    return null;
  }

  /** The lines without stray blanks, and with one of them repaired. */
  private static List<List<String>> repairs(List<String> lines, Marker marker) {
    List<String> tidy = Lists.map(lines, NearMarkerFinder::withoutStrayBlanks);
    List<List<String>> repairs = new ArrayList<>();
    for (int i = 0; i < tidy.size(); i++) {
      for (String line : repairsOfLine(tidy.get(i), marker)) {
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
  private static Set<String> repairsOfLine(String line, Marker marker) {
    Set<String> repairs = new LinkedHashSet<>(List.of(line));
    if (line.indexOf('\r') >= 0 || line.indexOf('\uFEFF') >= 0) {
      // Two files were joined, and the first lacked a last line feed.
      repairs.addAll(List.of(line.split("[\r\uFEFF]", -1)));
    }
    char sign = line.isEmpty() ? ' ' : line.charAt(0);
    if (Character.isLetterOrDigit(sign)
        || Character.isWhitespace(sign)
        || marker.clause.regex().text().indexOf(sign) < 0) {
      return repairs;
    }
    int length = 1;
    while (length < line.length() && line.charAt(length) == sign) {
      length++;
    }
    String signs = line.substring(0, length);
    // Many ordinary lines, such as comments, start with a single sign, so those get fewer repairs.
    boolean isSingle = length == 1;
    for (String rest : spellings(line.substring(length), isSingle ? List.of() : marker.words)) {
      repairs.add(signs + rest);
      for (String start : isSingle ? List.<String>of() : withOneMoreOrFewer(signs)) {
        repairs.addAll(List.of(start + rest, start + rest.strip(), start + " " + rest.strip()));
      }
    }
    return repairs;
  }

  private static List<String> withOneMoreOrFewer(String signs) {
    String longer = signs + signs.charAt(0);
    return signs.length() > 2 ? List.of(signs, longer, signs.substring(1)) : List.of(signs, longer);
  }

  /**
   * A text in either case, with its keyword spelt as one of the words, and with one blank after a
   * colon.
   */
  private static Set<String> spellings(String text, List<String> words) {
    List<String> texts =
        new ArrayList<>(
            List.of(text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT)));
    Matcher word = KEYWORD.matcher(text);
    if (word.lookingAt()) {
      SpellChecker.near(word.group(2), words)
          .ifPresent(it -> texts.add(word.group(1) + it + text.substring(word.end())));
    }
    Set<String> spellings = new LinkedHashSet<>(texts);
    texts.forEach(it -> spellings.add(COLON.matcher(it).replaceFirst(": ")));
    return spellings;
  }
}
