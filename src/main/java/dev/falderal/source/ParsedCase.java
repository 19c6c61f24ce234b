package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.NearMarker;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestReader;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a file, with its content for each implementation. */
final class ParsedCase implements TestReader {
  final Location location;
  final int lastLine;
  final String name;
  final TestParts parts;
  final FileClauses clauses;

  private final boolean hasExpectation;
  private final TestContent common;
  private final Map<String, TestContent> own = new HashMap<>();

  ParsedCase(
      Location location,
      int lastLine,
      String name,
      TestParts parts,
      SourcePragma pragma,
      FileClauses clauses)
      throws InvalidSuiteException {
    this.location = location;
    this.clauses = clauses;
    this.lastLine = lastLine;
    this.name = name;
    this.parts = parts;
    this.hasExpectation = clauses.kind() != null || parts.hasExpectation();
    String body = requireNonNullElse(parts.text(Target.BODY, null), "");
    common = content(body, null, pragma);
    for (String implementation : parts.implementations()) {
      own.put(implementation, content(body, implementation, pragma));
    }
  }

  private TestContent content(String body, @Nullable String implementation, SourcePragma pragma)
      throws InvalidSuiteException {
    FileClauses.Kind kind = clauses.kind();
    Expectation expected = new Expectation.Agreement(pragma.rules());
    if (!hasExpectation) {
      expected = new Expectation.Missing(List.of(), pragma.rules());
    } else if (kind != FileClauses.Kind.AGREEMENT) {
      expected =
          ExpectationFactory.of(
              pragma,
              location,
              parts.hasOwnStatus(implementation) ? null : kind,
              parts.text(Target.OUTPUT, implementation),
              parts.text(Target.ERROR, implementation),
              parts.status(implementation));
    }
    return new TestContent(
        body,
        parts.text(Target.INPUT, implementation),
        parts.arguments(implementation),
        isPart(Target.ERROR, implementation)
            ? ExpectationFactory.requiringSilenceIfErrorIsEmpty(expected)
            : expected,
        parts.hasOwnExpectation(implementation),
        null,
        null);
  }

  /** Whether all of an implementation's text is in parts, and none comes from {@code gives}. */
  boolean isPart(Target target, @Nullable String implementation) {
    List<TestParts.Piece> pieces = parts.pieces(target, implementation);
    return !pieces.isEmpty() && pieces.stream().allMatch(TestParts.Piece::isPart);
  }

  /** The expectation that a result would meet, once parts are rewritten or added. */
  Expectation propose(RunResult result) throws IOException {
    Outcome outcome = result.outcome();
    Expectation old = result.expectation();
    String name = result.implementation().name();
    boolean succeeded = result.countsAsSuccess();
    // Unless something else says whether it must fail, an error part does.
    boolean isEndingGiven =
        clauses.kind() != null
            || parts.status(name) != null
            || parts.status(null) != null
            || old.rules().has(Flag.IGNORE_STATUS);
    boolean addsError =
        old.error() == null
            && (isEndingGiven
                ? old.rules().has(Flag.EMPTY_STDERR) && !outcome.error().isEmpty()
                : !succeeded);
    boolean wroteBoth = !outcome.output().isEmpty() && !outcome.error().isEmpty();
    boolean addsOutput =
        !hasExpectation
            && (succeeded || (wroteBoth && clauses.markerFor(Target.OUTPUT).isPresent()));
    boolean writesOutput = addsOutput || isPart(Target.OUTPUT, name);
    boolean writesError = addsError || isPart(Target.ERROR, name);
    if (hasExpectation
        && !isPart(Target.OUTPUT, name)
        && !isPart(Target.ERROR, name)
        && (!addsError || old.output() != null)) {
      throw new IOException(
          "it has no output or error part; what a `gives` clause finds is left alone");
    } else if (succeeded == old.isFailure() && (succeeded || isEndingGiven)) {
      String advice =
          !isEndingGiven && writesError ? "; if that is right, remove its error part" : "";
      throw new IOException(
          "it "
              + (succeeded ? "succeeded" : "failed")
              + ", which no new text for its parts can say"
              + advice);
    }
    checkBoundaries(result);
    if (addsOutput) {
      checkMarker(Target.OUTPUT, "");
    }
    if (addsError) {
      checkMarker(Target.ERROR, succeeded ? "" : "it failed, and ");
    }
    String output = writesOutput ? old.rules().outputToExpect(outcome) : old.output();
    CapturedOutput stream =
        addsError && (succeeded || output != null) ? outcome.stderr() : old.errorStream(outcome);
    String error = writesError ? old.rules().errorToExpect(stream) : old.error();
    Expectation proposed = old.replacedBy(succeeded, output, error, old.status());
    return writesError ? ExpectationFactory.requiringSilenceIfErrorIsEmpty(proposed) : proposed;
  }

  /** Throws, saying what to add, unless an update can start a missing part. */
  private void checkMarker(Target part, String why) throws IOException {
    String lacks = why + "it has no " + Texts.word(part) + " part; ";
    if (parts.implementations().stream().anyMatch(parts::hasOwnExpectation)) {
      throw new IOException(
          lacks + "a new one would hold for every implementation, so add it yourself");
    } else if (parts.endsInUnfinishedLine()) {
      throw new IOException(lacks + "end the file with a newline, and update again");
    } else if (clauses.markerFor(part).isEmpty()) {
      String advice =
          clauses.starting(part).stream()
              .findFirst()
              .map(it -> "add a line that matches \"" + it.regex().text() + "\", and update again")
              .orElse("no clause starts one, so write its expectation yourself");
      throw new IOException(lacks + advice);
    }
  }

  /** Throws if a text to be replaced may really be a body, or another case. */
  private void checkBoundaries(RunResult result) throws IOException {
    for (NearMarker near : parts.nearMarkers) {
      if (!near.isWrittenBy(result)) {
        throw new IOException(
            "line "
                + near.location().line()
                + " is nearly a marker; mend it, or edit this case yourself");
      }
    }
    String implementation = result.implementation().name();
    for (Target target : List.of(Target.OUTPUT, Target.ERROR)) {
      List<TestParts.Piece> pieces = parts.pieces(target, implementation);
      if (pieces.size() > 1 && isPart(target, implementation)) {
        throw new IOException(
            "line %d starts its %s a second time; edit this case yourself"
                .formatted(pieces.get(1).lines().get(0) + 1, Texts.word(target)));
      }
    }
  }

  @Override
  public TestContent read() {
    return common;
  }

  @Override
  public TestContent readFor(String implementation) {
    return own.getOrDefault(implementation, common);
  }

  @Override
  public @Nullable String missingExpectation(String implementation) {
    return hasExpectation
        ? null
        : "check the lines that should start or give one"
            + (clauses.markerFor(Target.OUTPUT).isPresent() ? ", or let --update add it" : "");
  }

  @Override
  public boolean needsAgreement() {
    return common.needsAgreement();
  }

  @Override
  public @Nullable String skipReasonOn(String implementation) {
    return parts.skipReasons().get(implementation);
  }

  @Override
  public List<String> nameLists() {
    return parts.nameLists;
  }
}
