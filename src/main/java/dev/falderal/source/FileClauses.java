package dev.falderal.source;

import dev.falderal.compare.Regex;
import dev.falderal.glob.Glob;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.Lists;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the glob and the clauses of a {@code Tests are} pragma say.
 *
 * @param files the {@code with} clauses
 * @param kind the kind of outcome that all its tests expect, if it names one
 */
record FileClauses(
    Glob glob,
    List<Glob> exceptions,
    List<FileCondition> fileConditions,
    List<LineCondition> lineConditions,
    Map<Target, FileChoice> files,
    @Nullable Kind kind,
    List<WhereClause> whereClauses) {

  enum Kind {
    SUCCESS,
    FAILURE,
    AGREEMENT
  }

  /** An {@code only if} or {@code except if} clause. */
  record FileCondition(NameTemplate name, boolean mustExist) {}

  /** An {@code only where} or {@code except where} clause. */
  record LineCondition(Regex regex, boolean mustMatch) {}

  /**
   * Refuses clauses that contradict each other, or that give no expectation. The message for the
   * latter suggests {@code example}.
   */
  FileClauses checked(Location start, String example) throws InvalidSuiteException {
    for (WhereClause where : whereClauses) {
      if (files.containsKey(where.target())
          && (where.on() == null || where.target() == Target.INPUT)) {
        throw new InvalidSuiteException(
            where.location(), "a `with` clause gives this text already; keep one of the two");
      }
    }
    boolean expects = !expectationFiles().isEmpty() || hasExpectationInLines();
    if (kind == null && !expects) {
      throw new InvalidSuiteException(
          start,
          "these tests have no expectation; add a clause such as `"
              + example
              + "` or `that succeed`");
    } else if (kind == Kind.AGREEMENT && expects) {
      throw new InvalidSuiteException(
          start, "tests on which implementations agree can have no other expectation");
    }
    return this;
  }

  List<FileChoice> expectationFiles() {
    return Stream.of(Target.OUTPUT, Target.ERROR).map(files::get).filter(Objects::nonNull).toList();
  }

  boolean hasExpectationInLines() {
    return whereClauses.stream().anyMatch(WhereClause::givesExpectation);
  }

  boolean asksForStatus() {
    return kind == Kind.FAILURE || whereClauses.stream().anyMatch(it -> it.status() != null);
  }

  /** Whether a clause gives an output for all implementations. */
  boolean givesOutput() {
    return whereClauses.stream().anyMatch(it -> it.target() == Target.OUTPUT && it.on() == null);
  }

  /** The clauses that start a part for all implementations. */
  List<WhereClause> starting(Target part) {
    return Lists.filter(
        whereClauses,
        it ->
            it.action() == WhereClause.Action.START_PART && it.target() == part && it.on() == null);
  }

  /** The line that an update writes to start a part, if a clause spells one out. */
  Optional<String> markerFor(Target part) {
    return starting(part).stream().flatMap(it -> it.plainMarker().stream()).findFirst();
  }

  boolean dependsOnImplementation() {
    return whereClauses.stream().anyMatch(it -> it.on() != null)
        || files.values().stream().anyMatch(FileChoice::isPerImplementation);
  }

  /** The {@code only where} and {@code except where} clauses that match one of these lines. */
  Set<LineCondition> conditionsMatching(List<String> lines) {
    return lineConditions.stream()
        .filter(it -> lines.stream().anyMatch(it.regex::occursIn))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Whether a test is taken, given the conditions that match its lines. */
  boolean admits(Set<LineCondition> matching) {
    return lineConditions.stream().allMatch(it -> matching.contains(it) == it.mustMatch);
  }

  /** The first {@code where} clause that matches the line at an index, if one does. */
  WhereClause.@Nullable Match match(Location place, List<String> lines, int index) {
    List<String> rest = lines.subList(index, lines.size());
    for (WhereClause clause : whereClauses) {
      List<String> groups = clause.find(rest);
      if (!groups.isEmpty()) {
        return new WhereClause.Match(clause, groups, place, rest);
      }
    }
    return null;
  }

  /** Globs for the files that its names stand for, beside the tests in these folders. */
  List<String> globs(Collection<String> folders) {
    return Stream.concat(
            files.values().stream().flatMap(it -> it.names().stream()),
            fileConditions.stream().map(FileCondition::name))
        .flatMap(name -> folders.stream().map(folder -> name.glob(glob.root(), folder)))
        .distinct()
        .toList();
  }
}
