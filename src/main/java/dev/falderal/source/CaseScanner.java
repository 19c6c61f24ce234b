package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.NearMarker;
import dev.falderal.model.SourcePragma;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Splits the lines of a file into cases, by the {@code where} clauses of one pragma. */
final class CaseScanner {
  private final String file;
  private final CaseLines lines;
  private final SourcePragma pragma;
  private final FileClauses clauses;
  private final List<String> defined;
  private final List<Diagnostic> warnings;

  private final List<WhereClause.Match> starts = new ArrayList<>();
  private final NearMarkerFinder nearMarkers;
  private final List<TestParts> parts = new ArrayList<>();

  // The part that is being read.
  private Target target = Target.NOTHING;
  private Set<String> on = Set.of();
  private List<Integer> partLines = new ArrayList<>();

  CaseScanner(String file, CaseLines lines, CaseFile.Reading reading, List<Diagnostic> warnings) {
    this.file = file;
    this.lines = lines;
    this.pragma = reading.pragma();
    this.clauses = reading.clauses();
    this.defined = reading.implementations();
    this.nearMarkers = new NearMarkerFinder(clauses);
    this.warnings = warnings;
  }

  /** The cases that meet the pragma's conditions. */
  List<ParsedCase> scan(HiddenClauses hidden) throws InvalidSuiteException {
    int index = 0;
    while (index < lines.plain.size()) {
      WhereClause.Match match = clauses.match(new Location(file, index + 1), lines.plain, index);
      if (match == null || match.clause().isComment()) {
        checkNearMarker(index, match == null ? null : match.clause());
      }
      if (match == null) {
        partLines.add(index++);
      } else {
        hidden.add(match);
        index += match.clause().lineCount();
        apply(match, index - 1);
      }
    }
    endPart();
    if (starts.isEmpty()) {
      warnings.add(
          Diagnostic.warning(
              new Location(file, 0), "no line of this file starts a test, so it has no cases"));
      return List.of();
    }
    return admittedCases();
  }

  private TestParts current() {
    return parts.get(parts.size() - 1);
  }

  private void checkNearMarker(int index, @Nullable WhereClause comment) {
    List<String> rest = lines.plain.subList(index, lines.plain.size());
    WhereClause meant = nearMarkers.find(rest, comment);
    if (meant != null) {
      warnOfSlip(
          new Location(file, index + 1),
          String.join("\n", rest.subList(0, meant.lineCount())),
          "this line nearly matches the clause at "
              + meant.location()
              + ", but was not read as a marker");
    }
  }

  private void warnOfSlip(Location line, String text, String message) {
    NearMarker near = new NearMarker(line, text, message);
    warnings.add(near.warning());
    if (!parts.isEmpty()) {
      current().nearMarkers.add(near);
    }
  }

  private void apply(WhereClause.Match match, int lastIndex) throws InvalidSuiteException {
    WhereClause clause = match.clause();
    if (clause.action() == WhereClause.Action.START_TEST) {
      startPart(match, lastIndex);
      starts.add(match);
      parts.add(new TestParts(pragma, defined));
    } else if (starts.isEmpty()) {
      checkBeforeFirstTest(match);
    } else if (clause.action() == WhereClause.Action.START_PART) {
      startPart(match, lastIndex);
    } else {
      checkLostCode(match);
      current().add(match);
    }
  }

  /** What stands before a match is dropped with its line. A comment's signs are no loss. */
  private void checkLostCode(WhereClause.Match match) {
    String line = match.lines().get(0);
    String before = line.substring(0, Math.max(0, line.indexOf(match.groups().get(0))));
    if (target == Target.BODY
        && !match.clause().isComment()
        && !(match.clause().action() == WhereClause.Action.SKIP && match.clause().on() == null)
        && before.chars().anyMatch(it -> Character.isLetterOrDigit(it) || ")]}".indexOf(it) >= 0)) {
      warnings.add(
          Diagnostic.warning(
              match.line(),
              "the clause at "
                  + match.clause().location()
                  + " takes this whole line out of the body; put the code on a line of its own"));
    }
  }

  /** Such a line suggests that the one that starts the first case was missed. */
  private void checkBeforeFirstTest(WhereClause.Match match) throws InvalidSuiteException {
    WhereClause clause = match.clause();
    if (clause.action() == WhereClause.Action.START_PART && clause.target() != Target.NOTHING) {
      throw new InvalidSuiteException(
          match.line(), "this line starts a part, but no test has started yet");
    } else if (clause.target() != Target.NOTHING
        || clause.status() != null
        || clause.action() == WhereClause.Action.SKIP) {
      warnings.add(
          Diagnostic.warning(
              match.line(), "this line was ignored, because no test has started yet"));
    }
  }

  private void startPart(WhereClause.Match match, int lastIndex) throws InvalidSuiteException {
    if (match.lines().get(0).strip().contains("\r")) {
      warnOfSlip(
          match.line(),
          match.lines().get(0),
          "what follows the lone CR in this marker was not read as further lines; give the file one kind of line end");
    }
    endPart();
    target = match.clause().target();
    on = parts.isEmpty() ? Set.of() : current().implementationsIn(match);
    partLines = new ArrayList<>(List.of(lastIndex));
  }

  private void endPart() {
    if (target != Target.NOTHING) {
      boolean isRaw = target == Target.BODY && pragma.settings().keepsLineEnds();
      String text =
          partLines.stream()
              .skip(1)
              .map(isRaw ? lines.raw::get : lines::withNewline)
              .collect(Collectors.joining());
      current().add(new TestParts.Piece(target, on, text, List.copyOf(partLines)));
    }
  }

  private List<ParsedCase> admittedCases() throws InvalidSuiteException {
    List<ParsedCase> cases = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    // What the lines before the first case say holds for every case.
    Set<FileClauses.LineCondition> metByHeader =
        clauses.conditionsMatching(lines.plain.subList(0, starts.get(0).line().line() - 1));
    for (int i = 0; i < starts.size(); i++) {
      WhereClause.Match start = starts.get(i);
      int lastLine =
          i + 1 < starts.size() ? starts.get(i + 1).line().line() - 1 : lines.plain.size();
      Set<FileClauses.LineCondition> matching =
          clauses.conditionsMatching(lines.plain.subList(start.line().line() - 1, lastLine));
      matching.addAll(metByHeader);
      try {
        if (clauses.admits(matching)) {
          cases.add(
              new ParsedCase(
                  start.line(),
                  lastLine,
                  start.text(false).strip(),
                  parts.get(i),
                  pragma,
                  clauses));
        }
      } catch (InvalidSuiteException e) {
        problems.addAll(e.diagnostics());
      }
    }
    InvalidSuiteException.check(problems);
    return cases;
  }
}
