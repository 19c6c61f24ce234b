package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Expectation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.NearMarker;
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

  private final boolean hasExpectation;
  private final TestContent common;
  private final Map<String, TestContent> own = new HashMap<>();

  ParsedCase(
      Location location,
      int lastLine,
      String name,
      TestParts parts,
      SourcePragma pragma,
      FileClauses.@Nullable Kind kind)
      throws InvalidSuiteException {
    this.location = location;
    this.lastLine = lastLine;
    this.name = name;
    this.parts = parts;
    this.hasExpectation = kind != null || parts.hasExpectation();
    String body = requireNonNullElse(parts.text(Target.BODY, null), "");
    common = content(body, null, pragma, kind);
    for (String implementation : parts.implementations()) {
      own.put(implementation, content(body, implementation, pragma, kind));
    }
  }

  private TestContent content(
      String body,
      @Nullable String implementation,
      SourcePragma pragma,
      FileClauses.@Nullable Kind kind)
      throws InvalidSuiteException {
    Expectation expected = new Expectation.Agreement(pragma.rules());
    if (kind != FileClauses.Kind.AGREEMENT) {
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

  /** Throws if a text to be replaced may really be a body, or another case. */
  void checkBoundaries(RunResult result) throws IOException {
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
    return hasExpectation ? null : "check the lines that should start or give one";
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
