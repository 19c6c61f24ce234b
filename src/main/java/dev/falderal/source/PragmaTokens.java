package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words and quoted texts of a {@code Tests are ...} pragma, to be taken in order. */
public final class PragmaTokens {
  /** A quoted text ends at the first quote that is not escaped and has no character touching it. */
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.|\"(?=\\S))*+)\"|[^\\s\"]++|\\S++");

  private record Token(String text, boolean isQuoted, Location location) {}

  private final List<Token> tokens = new ArrayList<>();
  private final String text;
  private int next;

  PragmaTokens(SourcePragma pragma) {
    text = String.join(" ", pragma.lines()).strip();
    for (int i = 0; i < pragma.lines().size(); i++) {
      Location line = new Location(pragma.location().file(), pragma.location().line() + i);
      for (Matcher found = TOKEN.matcher(pragma.lines().get(i)); found.find(); ) {
        String quoted = found.group(1);
        tokens.add(new Token(requireNonNullElse(quoted, found.group()), quoted != null, line));
      }
    }
  }

  boolean hasMore() {
    return next < tokens.size();
  }

  /** The line of the token that was taken last. */
  Location location() {
    return tokens.get(Math.max(0, next - 1)).location();
  }

  /** Takes the words of a phrase, if they come next. */
  boolean take(String phrase) {
    boolean found = comesNext(phrase);
    next += found ? phrase.split(" ", -1).length : 0;
    return found;
  }

  boolean comesNext(String phrase) {
    String[] words = phrase.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (next + i >= tokens.size()
          || tokens.get(next + i).isQuoted()
          || !tokens.get(next + i).text().equalsIgnoreCase(words[i])) {
        return false;
      }
    }
    return true;
  }

  /** Takes a quoted text, with its backslashes as they are written. */
  String quoted() throws InvalidSuiteException {
    if (!hasMore() || !tokens.get(next).isQuoted()) {
      throw expected("a text in straight double quotes, on one line");
    }
    return tokens.get(next++).text();
  }

  /** Takes all that is left as one quoted text, which may therefore hold any quotes. */
  String quotedToTheEnd() throws InvalidSuiteException {
    int open = text.indexOf('"');
    boolean opens =
        hasMore() && (tokens.get(next).isQuoted() || tokens.get(next).text().startsWith("\""));
    if (!opens || open == text.length() - 1 || !text.endsWith("\"")) {
      throw expected("a text in straight double quotes, and nothing after it");
    }
    next = tokens.size();
    return text.substring(open + 1, text.length() - 1);
  }

  String word(String regex, String wanted) throws InvalidSuiteException {
    if (!hasMore() || tokens.get(next).isQuoted() || !tokens.get(next).text().matches(regex)) {
      throw expected(wanted);
    }
    return tokens.get(next++).text();
  }

  InvalidSuiteException expectedOneOf(List<String> phrases, String advice) {
    int last = phrases.size() - 1;
    return expected(
        "`%s` or `%s`%s"
            .formatted(String.join("`, `", phrases.subList(0, last)), phrases.get(last), advice));
  }

  InvalidSuiteException expected(String wanted) {
    if (!hasMore()) {
      return new InvalidSuiteException(location(), "this pragma ends too soon; expected " + wanted);
    }
    Location line = tokens.get(next).location();
    String rest =
        tokens.stream()
            .skip(next)
            .filter(it -> it.location().equals(line))
            .map(it -> it.isQuoted() ? '"' + it.text() + '"' : it.text())
            .collect(Collectors.joining(" "));
    return new InvalidSuiteException(
        line, "cannot understand `" + Texts.oneLine(rest, 60) + "`; expected " + wanted);
  }
}
