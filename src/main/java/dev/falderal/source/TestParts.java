package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.NearMarker;
import dev.falderal.model.SourcePragma;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import dev.falderal.text.NameList;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the {@code where} clauses find in one test. A null implementation stands for all. */
final class TestParts {
  /**
   * A piece of one of the test's texts.
   *
   * @param on the implementations that it is for, or none if it is for all
   * @param lines the indexes of the line that starts it as a part, and then of its own lines. A
   *     text that a clause gives has none.
   */
  record Piece(Target target, Set<String> on, String text, List<Integer> lines) {
    Piece(Target target, Set<String> on, String text) {
      this(target, on, text, List.of());
    }

    boolean isFor(@Nullable String implementation) {
      return implementation != null && on.contains(implementation);
    }

    boolean isPart() {
      return !lines.isEmpty();
    }
  }

  /** Stands for all implementations in the maps. No {@code on} can name it. */
  private static final String ALL = "";

  /** The lines of a whole file that matched a clause. */
  final List<WhereClause.Match> matches = new ArrayList<>();

  /** The texts of {@code on} that were split into several names. */
  final List<String> nameLists = new ArrayList<>();

  private final List<Piece> pieces = new ArrayList<>();
  private final Map<String, Integer> statuses = new HashMap<>();
  private final Map<String, String> skipReasons = new HashMap<>();
  private final boolean hasBraces;
  private final List<String> defined;

  /** The lines of a case that may have been meant to start another part or case. */
  final List<NearMarker> nearMarkers = new ArrayList<>();

  /** The names of the implementations that are {@code defined} are not split. */
  TestParts(SourcePragma pragma, List<String> defined) {
    this.defined = defined;
    this.hasBraces = pragma.rules().patterns().braces();
  }

  /** What the clauses find in a file that is one test. */
  static TestParts ofFile(
      String path, String body, SourcePragma pragma, FileClauses clauses, List<String> defined)
      throws InvalidSuiteException {
    TestParts parts = new TestParts(pragma, defined);
    TextLines lines = WholeFileReader.lines(body);
    List<String> texts = lines.range(1, lines.count());
    // An interpreter that counts line feeds does not count a stray carriage return among them.
    boolean countsOnlyLineFeeds = body.contains("\n");
    int number = 1;
    for (int i = 0; i < texts.size(); i++) {
      WhereClause.Match match = clauses.match(new Location(path, number), texts, i);
      if (match != null) {
        parts.add(match);
        parts.matches.add(match);
      }
      number += countsOnlyLineFeeds && lines.ending(i + 1).equals("\r") ? 0 : 1;
    }
    return parts;
  }

  /** Applies a clause that gives something or skips the test. */
  void add(WhereClause.Match match) throws InvalidSuiteException {
    WhereClause clause = match.clause();
    Set<String> on = implementationsIn(match);
    for (String implementation : on.isEmpty() ? Set.of(ALL) : on) {
      if (clause.action() == WhereClause.Action.SKIP) {
        skipReasons.putIfAbsent(
            implementation, "a line says " + Texts.oneLine(match.groups().get(0), 100));
      } else if (clause.status() != null) {
        setStatus(implementation, clause.status().expand(match.groups()).strip(), match.line());
      }
    }
    String text = match.text(hasBraces && clause.target().isExpectation());
    if (clause.target() == Target.NOTHING) {
      return;
    } else if (clause.target() != Target.ARGUMENTS) {
      pieces.add(new Piece(clause.target(), on, text + "\n"));
      return;
    }
    try {
      ShellWords.split(text).forEach(word -> pieces.add(new Piece(Target.ARGUMENTS, on, word)));
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(
          match.line(), "bad arguments: " + Texts.oneLine(String.valueOf(e.getMessage()), 200));
    }
  }

  /** The implementations that a line is for, or none if it is for all. */
  Set<String> implementationsIn(WhereClause.Match match) throws InvalidSuiteException {
    WhereClause clause = match.clause();
    if (clause.on() == null) {
      return Set.of();
    }
    String text = clause.on().expand(match.groups());
    Set<String> names = NameList.split(text, defined);
    if (names.isEmpty()) {
      throw new InvalidSuiteException(
          match.line(),
          "this line gives no implementation's name to the `on` at " + clause.location());
    } else if (names.size() > 1) {
      nameLists.add(text);
    }
    return names;
  }

  void add(Piece part) {
    pieces.add(part);
  }

  private void setStatus(String implementation, String given, Location line)
      throws InvalidSuiteException {
    if (!given.matches("\\d{1,3}")) {
      throw new InvalidSuiteException(
          line, "`" + Texts.oneLine(given, 40) + "` is not an exit status");
    }
    Integer earlier = statuses.put(implementation, Integer.valueOf(given));
    if (earlier != null && earlier != Integer.parseInt(given)) {
      throw new InvalidSuiteException(
          line, "this line expects status " + given + ", but an earlier one expects " + earlier);
    }
  }

  /** An implementation's own expectation replaces the common one. Its other pieces are added. */
  List<Piece> pieces(Target target, @Nullable String implementation) {
    boolean onlyOwn = target.isExpectation() && hasOwn(target, implementation);
    return pieces.stream()
        .filter(
            it -> it.target == target && (it.on.isEmpty() ? !onlyOwn : it.isFor(implementation)))
        .toList();
  }

  /** Whether the body or the input lacks a last newline, which a part after it would give it. */
  boolean endsInUnfinishedLine() {
    return pieces.stream()
        .anyMatch(
            it -> it.isPart() && !it.target.isExpectation() && it.text.matches("(?s).*[^\r\n]"));
  }

  /** The index of the last line of a case's last part. */
  int endOfParts() {
    return pieces.stream().flatMap(it -> it.lines.stream()).max(Integer::compare).orElseThrow();
  }

  /** Null if nothing was given for the target. */
  @Nullable String text(Target target, @Nullable String implementation) {
    List<Piece> found = pieces(target, implementation);
    return found.isEmpty() ? null : found.stream().map(Piece::text).collect(Collectors.joining());
  }

  List<String> arguments(@Nullable String implementation) {
    return pieces(Target.ARGUMENTS, implementation).stream().map(Piece::text).toList();
  }

  @Nullable Integer status(@Nullable String implementation) {
    return statuses.get(hasOwnStatus(implementation) ? implementation : ALL);
  }

  boolean hasOwn(Target target, @Nullable String implementation) {
    return pieces.stream().anyMatch(it -> it.target == target && it.isFor(implementation));
  }

  boolean hasOwnStatus(@Nullable String implementation) {
    return implementation != null && statuses.containsKey(implementation);
  }

  boolean hasOwnExpectation(@Nullable String implementation) {
    return hasOwn(Target.OUTPUT, implementation)
        || hasOwn(Target.ERROR, implementation)
        || hasOwnStatus(implementation);
  }

  /** Whether there is an output, an error or a status for any implementation. */
  boolean hasExpectation() {
    return !statuses.isEmpty() || pieces.stream().anyMatch(it -> it.target.isExpectation());
  }

  /** The warning for a test that expects nothing of an implementation that runs it. */
  Optional<Diagnostic> warningIfUnchecked(Location test) {
    if (!hasExpectation()) {
      return Optional.empty();
    }
    return SourceWarnings.onlyForOthers(
        test,
        Lists.filter(defined, it -> !skipReasons.containsKey(it)),
        it ->
            status(it) != null
                || !pieces(Target.OUTPUT, it).isEmpty()
                || !pieces(Target.ERROR, it).isEmpty(),
        pieces.stream().anyMatch(it -> it.target == Target.OUTPUT));
  }

  List<NearMarker> expectedNearMarkers() {
    return Lists.filter(
        nearMarkers,
        near ->
            pieces.stream().anyMatch(it -> it.target.isExpectation() && near.countIn(it.text) > 0));
  }

  /** Those for which there is something of their own. */
  Set<String> implementations() {
    Set<String> names = new TreeSet<>(statuses.keySet());
    pieces.forEach(it -> names.addAll(it.on));
    names.remove(ALL);
    return names;
  }

  /** Why every implementation skips the test, if they do. */
  @Nullable String skipReason() {
    return skipReasons.get(ALL);
  }

  /** The reason of each implementation that skips the test by name. */
  Map<String, String> skipReasons() {
    return Map.copyOf(skipReasons);
  }
}
